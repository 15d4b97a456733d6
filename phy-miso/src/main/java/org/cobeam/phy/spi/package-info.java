/** The carrier, and the links and clusters of a drop. */
@NullMarked
package org.cobeam.phy.spi;

import org.jspecify.annotations.NullMarked;
