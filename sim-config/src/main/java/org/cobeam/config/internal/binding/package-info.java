/** Checks written values against declared keys, and builds the records. */
@NullMarked
package org.cobeam.config.internal.binding;

import org.jspecify.annotations.NullMarked;
