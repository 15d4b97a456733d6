/** The seam of the channel model, and its keys. */
@NullMarked
package org.cobeam.phy.spi.channel;

import org.jspecify.annotations.NullMarked;
