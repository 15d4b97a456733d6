/** Channels are worked out at knots in time, and interpolated between them. */
@NullMarked
package org.cobeam.phy.internal.channel.knots;

import org.jspecify.annotations.NullMarked;
