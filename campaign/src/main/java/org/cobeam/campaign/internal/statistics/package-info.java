/** Percentiles of samples that are pooled over drops. */
@NullMarked
package org.cobeam.campaign.internal.statistics;

import org.jspecify.annotations.NullMarked;
