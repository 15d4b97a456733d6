/** Tuned beamforming kernels. Complex vectors are interleaved (re, im) pairs; channels are [user][antenna]. */
@NullMarked
package org.cobeam.phy.internal.beam;

import org.jspecify.annotations.NullMarked;
