/** Runs the validation. */
@NullMarked
package org.cobeam.validation.spi.suite;

import org.jspecify.annotations.NullMarked;
