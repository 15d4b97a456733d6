/** The clusters of TR 38.901, which turn a link's geometry into paths. */
@NullMarked
package org.cobeam.phy.spi.scatter;

import org.jspecify.annotations.NullMarked;
