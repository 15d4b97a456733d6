/** Random numbers with keyed access, for inner loops. */
@NullMarked
package org.cobeam.core.spi.random;

import org.jspecify.annotations.NullMarked;
