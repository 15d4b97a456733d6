/** Queues, and the byte ranges that leave them. */
@NullMarked
package org.cobeam.mac.internal.rlc;

import org.jspecify.annotations.NullMarked;
