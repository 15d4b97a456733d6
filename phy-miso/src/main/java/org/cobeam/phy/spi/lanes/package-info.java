/** Kernels that work on many snapshots at once, in loops that the compiler vectorises. */
@NullMarked
package org.cobeam.phy.spi.lanes;

import org.jspecify.annotations.NullMarked;
