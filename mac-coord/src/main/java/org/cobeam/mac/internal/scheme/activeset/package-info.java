/** The scheme that chooses which users are on. */
@NullMarked
package org.cobeam.mac.internal.scheme.activeset;

import org.jspecify.annotations.NullMarked;
