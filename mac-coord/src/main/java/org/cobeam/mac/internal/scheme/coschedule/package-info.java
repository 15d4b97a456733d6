/** The scheme that chooses users, streams and powers together. */
@NullMarked
package org.cobeam.mac.internal.scheme.coschedule;

import org.jspecify.annotations.NullMarked;
