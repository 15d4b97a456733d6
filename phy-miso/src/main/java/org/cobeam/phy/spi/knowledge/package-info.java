/** The seam of channel knowledge, and its keys. */
@NullMarked
package org.cobeam.phy.spi.knowledge;

import org.jspecify.annotations.NullMarked;
