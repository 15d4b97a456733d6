/** Rounds of coordination, their messages, and the links that carry them. */
@NullMarked
package org.cobeam.mac.internal.backhaul;

import org.jspecify.annotations.NullMarked;
