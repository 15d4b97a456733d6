package org.cobeam.campaign.spi.statistics;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * A result with its uncertainty.
 *
 * @param value NaN if no drop defines it
 * @param ci95 the half-width of the 95 % interval; NaN with fewer than two drops
 * @param drops the drops that define the value
 * @param low the lower end of the 95 % interval; NaN if the drops are too few, as is {@code high}
 */
public record Estimate(double value, double ci95, long drops, double low, double high) {
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, 0);

    /** Creates an estimate whose interval reaches equally far to both sides. */
    public Estimate(double value, double ci95, long drops) {
        this(value, ci95, drops, value - ci95, value + ci95);
    }

    /** Returns an estimate whose {@code ci95} is the longer side of its interval. */
    public static Estimate between(double value, double low, double high, long drops) {
        return new Estimate(value, Math.max(value - low, high - value), drops, low, high);
    }

    public Estimate withEnds(double newLow, double newHigh) {
        return new Estimate(value, ci95, drops, newLow, newHigh);
    }

    /** Cuts off the part of the interval in which the truth cannot lie, which costs no coverage. */
    public Estimate within(double least, double most) {
        return withEnds(Math.max(low, least), Math.min(high, most));
    }

    /** Tells whether there is a value from several drops, and yet no interval. */
    public boolean hasTooFewDrops() {
        return Double.isFinite(value) && drops > 1 && Double.isNaN(low + high);
    }

    /** Returns how many standard errors a two-sided 95 % Student-t interval reaches; NaN below two drops. */
    public static double studentFactor(long drops) {
        return drops < 2 ? Double.NaN : TDistribution.of((double) drops - 1).inverseCumulativeProbability(0.975);
    }
}
