/** Distributed WMMSE, and joint optimisation. */
@NullMarked
package org.cobeam.mac.internal.scheme.wmmse;

import org.jspecify.annotations.NullMarked;
