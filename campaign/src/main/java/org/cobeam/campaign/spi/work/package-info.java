/** A campaign's work, and the hosts that can do it. */
@NullMarked
package org.cobeam.campaign.spi.work;

import org.jspecify.annotations.NullMarked;
