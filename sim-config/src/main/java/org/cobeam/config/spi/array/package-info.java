/** Users' numeric arrays. */
@NullMarked
package org.cobeam.config.spi.array;

import org.jspecify.annotations.NullMarked;
