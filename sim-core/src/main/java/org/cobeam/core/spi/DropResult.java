package org.cobeam.core.spi;

import java.util.List;
import java.util.Map;

/**
 * What one scheme yielded in one packet-level drop. Every name carries its unit, and maps keep their order.
 *
 * @param values metrics that are averaged over drops; NaN where this drop does not define one
 * @param distributions samples that are pooled over drops, such as {@code packet_delay_ms}
 * @param percentiles metrics that are read from the pooled distributions
 * @param users one row a user, all with the same columns; NaN where a value is undefined
 * @param timeline who was served or muted in the first measured slots, on the first subband of the first cluster
 * @param userClasses the traffic class of each of the users; empty in the drops of format 1
 * @param halves the first and the second half of the measured time; empty in the drops of format 1
 */
public record DropResult(
        Map<String, Double> values,
        Map<String, List<Distribution.Bin>> distributions,
        List<Percentile> percentiles,
        List<Map<String, Double>> users,
        List<Turn> timeline,
        List<String> userClasses,
        List<Half> halves) {
    public DropResult withValues(Map<String, Double> newValues) {
        return new DropResult(newValues, distributions, percentiles, users, timeline, userClasses, halves);
    }

    /**
     * The whole network's traffic in one half of the measured time, which shows whether it was steady.
     *
     * @param offeredSquares the sum of the squared sizes of the arrivals, a file or frame being one; for Poisson
     *     arrivals it estimates the variance of {@code offeredBytes}
     * @param sentBytes what left the queues over the air, delivered or lost
     * @param meanBacklogBytes the time average of what was pending
     */
    public record Half(double offeredBytes, double offeredSquares, double sentBytes, double meanBacklogBytes) {}

    /** A metric that is the {@code percent}-th percentile of a pooled distribution. */
    public record Percentile(String metric, String distribution, double percent) {}

    /** A user whom a cell chose in one slot: served, or muted by the scheme. Idle cells have no turn. */
    public record Turn(double timeMs, int cell, int user, boolean muted) {}
}
