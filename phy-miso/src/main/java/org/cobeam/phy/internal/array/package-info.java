/** Antenna arrays. */
@NullMarked
package org.cobeam.phy.internal.array;

import org.jspecify.annotations.NullMarked;
