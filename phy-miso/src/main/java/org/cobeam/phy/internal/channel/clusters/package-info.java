/** The clustered channel of TR 38.901 7.5, and the clustered delay lines of 7.7.1. */
@NullMarked
package org.cobeam.phy.internal.channel.clusters;

import org.jspecify.annotations.NullMarked;
