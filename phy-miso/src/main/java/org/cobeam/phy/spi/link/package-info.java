/** NR block sizes, modulation and coding schemes, and their error curves. */
@NullMarked
package org.cobeam.phy.spi.link;

import org.jspecify.annotations.NullMarked;
