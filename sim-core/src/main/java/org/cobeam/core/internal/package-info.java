/** Shared by Cobeam's modules; not part of the public API. */
@NullMarked
package org.cobeam.core.internal;

import org.jspecify.annotations.NullMarked;
