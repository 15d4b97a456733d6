/** The true channel and the air interface; not part of the public API. */
@NullMarked
package org.cobeam.phy.internal;

import org.jspecify.annotations.NullMarked;
