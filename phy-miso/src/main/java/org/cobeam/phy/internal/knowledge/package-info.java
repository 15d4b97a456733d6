/** How cells come to know their channels. */
@NullMarked
package org.cobeam.phy.internal.knowledge;

import org.jspecify.annotations.NullMarked;
