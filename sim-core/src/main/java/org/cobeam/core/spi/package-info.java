/** Small tools that Cobeam's modules share. */
@NullMarked
package org.cobeam.core.spi;

import org.jspecify.annotations.NullMarked;
