/** Receivers. */
@NullMarked
package org.cobeam.phy.internal.receiver;

import org.jspecify.annotations.NullMarked;
