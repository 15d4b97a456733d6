/** The host seam, the embedded event kernel, packets, keyed random streams and traces. */
@NullMarked
package org.cobeam.core;

import org.jspecify.annotations.NullMarked;
