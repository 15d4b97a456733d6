package org.cobeam.campaign.internal.statistics;

import org.cobeam.campaign.spi.statistics.Estimate;

/**
 * The gain of one mean over another, in percent, from paired drops.
 *
 * <p>The ratio R of the means of A and B has the standard error of the residual A − R·B, divided by the mean of B
 * (Cochran, Sampling Techniques, chapter 6). The interval is laid out on log R, so it stays above −100 %.
 */
public final class Gain {
    private Gain() {}

    /** Takes A, B and A − B over the same drops. There is no gain unless B is positive. */
    public static Estimate ofMeans(Estimate own, Estimate baseline, Estimate difference) {
        if (!(baseline.value() > 0) || Double.isNaN(difference.value())) {
            return Estimate.UNDEFINED;
        }
        double gain = difference.value() / baseline.value();
        boolean paired = own.drops() == difference.drops() && baseline.drops() == difference.drops();
        // A divisor that may be zero leaves the ratio without bounds.
        if (!paired || !(baseline.ci95() < baseline.value())) {
            return new Estimate(100 * gain, Double.NaN, difference.drops());
        }
        // The half-widths share one Student factor, so their squares combine as variances do.
        double ratio = 1 + gain;
        double residual =
                ratio * square(difference.ci95()) + gain * (ratio * square(baseline.ci95()) - square(own.ci95()));
        double reach = Math.sqrt(Math.max(0, residual)) / baseline.value();
        if (ratio <= 0 || reach == 0) {
            return new Estimate(100 * gain, 100 * reach, difference.drops());
        }
        double factor = StrictMath.exp(reach / ratio);
        return Estimate.between(100 * gain, 100 * (ratio / factor - 1), 100 * (ratio * factor - 1), difference.drops());
    }

    private static double square(double value) {
        return value * value;
    }
}
