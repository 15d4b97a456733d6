/** Fading that is independent from link to link. */
@NullMarked
package org.cobeam.phy.internal.channel.independent;

import org.jspecify.annotations.NullMarked;
