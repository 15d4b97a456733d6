/** The suite behind {@code cobeam validate}: it runs the studies and writes their findings. */
@NullMarked
package org.cobeam.validation.internal;

import org.jspecify.annotations.NullMarked;
