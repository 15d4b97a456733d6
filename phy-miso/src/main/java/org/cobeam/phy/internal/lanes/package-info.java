/**
 * Kernels that hold many drops side by side, one in each lane of an array, so that the JIT compiler turns their loops
 * into vector instructions. Each loop is short and uses one index, or it would not be vectorised.
 */
@NullMarked
package org.cobeam.phy.internal.lanes;

import org.jspecify.annotations.NullMarked;
