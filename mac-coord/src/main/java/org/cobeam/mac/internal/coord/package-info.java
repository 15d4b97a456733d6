/** Rounds of coordination: the message codec, the backhaul, and the life of decisions. */
@NullMarked
package org.cobeam.mac.internal.coord;

import org.jspecify.annotations.NullMarked;
