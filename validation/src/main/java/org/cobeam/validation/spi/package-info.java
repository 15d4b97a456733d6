/** What the validation yields. */
@NullMarked
package org.cobeam.validation.spi;

import org.jspecify.annotations.NullMarked;
