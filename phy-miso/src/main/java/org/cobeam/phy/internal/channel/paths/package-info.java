/** Channels that are sums of paths, over subbands and time. */
@NullMarked
package org.cobeam.phy.internal.channel.paths;

import org.jspecify.annotations.NullMarked;
