/** What several schemes share. */
@NullMarked
package org.cobeam.mac.internal.scheme;

import org.jspecify.annotations.NullMarked;
