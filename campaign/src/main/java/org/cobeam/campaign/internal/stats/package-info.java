/** Means, pooled percentiles and their 95 % intervals. */
@NullMarked
package org.cobeam.campaign.internal.stats;

import org.jspecify.annotations.NullMarked;
