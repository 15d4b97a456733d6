/** Kernels that form beams. */
@NullMarked
package org.cobeam.phy.spi.beam;

import org.jspecify.annotations.NullMarked;
