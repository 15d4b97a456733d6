/** The slot loop, with its cells and users. */
@NullMarked
package org.cobeam.mac.internal.slot;

import org.jspecify.annotations.NullMarked;
