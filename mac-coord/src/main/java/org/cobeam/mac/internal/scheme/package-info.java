/** The baselines that exchange nothing, and parts that schemes share. */
@NullMarked
package org.cobeam.mac.internal.scheme;

import org.jspecify.annotations.NullMarked;
