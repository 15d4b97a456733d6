/** The carrier, the links of a drop, and what one cell sees of them. */
@NullMarked
package org.cobeam.phy.spi;

import org.jspecify.annotations.NullMarked;
