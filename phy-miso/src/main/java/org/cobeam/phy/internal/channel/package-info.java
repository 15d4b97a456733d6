/** Fast fading, and what cells know of it. */
@NullMarked
package org.cobeam.phy.internal.channel;

import org.jspecify.annotations.NullMarked;
