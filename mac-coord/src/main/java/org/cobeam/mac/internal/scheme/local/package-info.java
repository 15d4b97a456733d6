/** Schemes that make no joint decision. */
@NullMarked
package org.cobeam.mac.internal.scheme.local;

import org.jspecify.annotations.NullMarked;
