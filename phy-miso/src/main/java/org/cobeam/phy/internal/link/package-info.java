/** The NR link abstraction: formats, block sizes and block errors. */
@NullMarked
package org.cobeam.phy.internal.link;

import org.jspecify.annotations.NullMarked;
