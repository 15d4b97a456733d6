/** Counts what happens in a drop. */
@NullMarked
package org.cobeam.mac.internal.meter;

import org.jspecify.annotations.NullMarked;
