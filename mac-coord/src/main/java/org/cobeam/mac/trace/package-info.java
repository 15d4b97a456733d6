/** The events of the named traces. Cells and users have their network-wide numbers; times are in nanoseconds. */
@NullMarked
package org.cobeam.mac.trace;

import org.jspecify.annotations.NullMarked;
