/** Means over drops, with their intervals. */
@NullMarked
package org.cobeam.campaign.spi.statistics;

import org.jspecify.annotations.NullMarked;
