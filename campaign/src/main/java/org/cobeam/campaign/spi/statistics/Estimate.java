package org.cobeam.campaign.spi.statistics;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A result with its uncertainty.
 *
 * @param value NaN if no drop defines it
 * @param ci95 the half-width of the 95 % interval; NaN with fewer than two drops
 * @param drops the drops that define the value
 */
public record Estimate(double value, double ci95, long drops) {
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, 0);

    /** Returns how many standard errors a two-sided 95 % Student-t interval reaches; NaN below two drops. */
    public static double studentFactor(long drops) {
        return drops < 2 ? Double.NaN : TDistribution.of((double) drops - 1).inverseCumulativeProbability(0.975);
    }
}
