/** The slot loop; not part of the public API. */
@NullMarked
package org.cobeam.mac.internal;

import org.jspecify.annotations.NullMarked;
