/** The scheme of Kim and Yang. */
@NullMarked
package org.cobeam.mac.internal.scheme.freeset;

import org.jspecify.annotations.NullMarked;
