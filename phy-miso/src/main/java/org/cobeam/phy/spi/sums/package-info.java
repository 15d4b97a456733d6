/** Sums of complex rows, in vector registers where the JVM allows it. */
@NullMarked
package org.cobeam.phy.spi.sums;

import org.jspecify.annotations.NullMarked;
