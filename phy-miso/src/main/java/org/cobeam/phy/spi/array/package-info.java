/** The antenna arrays of cells and users. */
@NullMarked
package org.cobeam.phy.spi.array;

import org.jspecify.annotations.NullMarked;
