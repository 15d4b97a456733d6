package org.cobeam.campaign.internal.statistics;

import org.cobeam.campaign.spi.statistics.Estimate;

/**
 * One metric of a scheme against the baseline's.
 *
 * @param difference in the metric's unit
 * @param gainPercent undefined unless the baseline's value is positive
 */
public record Comparison(Estimate difference, Estimate gainPercent) {
    /** Removes what the metric cannot be. */
    public Comparison limitedFor(String metric) {
        return new Comparison(
                Range.of(metric).limitDifference(difference), Range.hasGain(metric) ? gainPercent : Estimate.UNDEFINED);
    }
}
