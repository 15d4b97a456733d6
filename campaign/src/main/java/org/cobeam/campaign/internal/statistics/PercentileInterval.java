package org.cobeam.campaign.internal.statistics;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.campaign.spi.statistics.Estimate;

/** The two ends of the 95 % intervals of a pooled percentile, and of its paired difference and gain. */
public final class PercentileInterval {
    private static final int LEAST_DROPS_FOR_MEDIAN = 5;
    private static final int LEAST_DROPS_FOR_TAIL = 10;
    /** The tail must be worth this many independent samples. */
    private static final double LEAST_SAMPLES_IN_TAIL = 1.5;

    private final DropSamples samples;
    private final double share;
    private final double value;
    private final double effectiveSamples;

    public PercentileInterval(DropSamples samples, double percent) {
        this.samples = samples;
        share = percent / 100;
        value = samples.pool().quantile(share);
        double tail = Math.min(share, 1 - share);
        if (samples.units() < (tail < 0.25 ? LEAST_DROPS_FOR_TAIL : LEAST_DROPS_FOR_MEDIAN)) {
            effectiveSamples = Double.NaN;
            return;
        }
        // Drops that lack an extreme one understate both the tail and its spread. A tail twice as wide is steadier.
        double widerTail = Math.min(0.5, 2 * tail);
        double effective = Math.min(
                samples.effectiveSamples(share), samples.effectiveSamples(share < 0.5 ? widerTail : 1 - widerTail));
        effectiveSamples = effective * tail < LEAST_SAMPLES_IN_TAIL ? Double.NaN : effective;
    }

    /**
     * Gives an estimate Woodruff's ends: the Student-t interval of the share of samples below the percentile, here on
     * the logit scale so that it stays inside (0, 1), mapped through the pooled quantile function.
     */
    public Estimate around(Estimate percentile) {
        if (Double.isNaN(effectiveSamples)) {
            return percentile.withEnds(Double.NaN, Double.NaN);
        }
        double odds = share / (1 - share);
        double factor = StrictMath.exp(
                Estimate.studentFactor(samples.units()) / Math.sqrt(effectiveSamples * share * (1 - share)));
        double[] ends = samples.pool().quantiles(odds / (odds + factor), odds * factor / (odds * factor + 1));
        return percentile.withEnds(ends[0], ends[1]);
    }

    /**
     * Compares by a paired bootstrap over drops. The resamples' median is moved onto the estimate, without which
     * closely paired schemes are covered 99 % of the time.
     */
    public Comparison against(PercentileInterval baseline, Estimate difference) {
        double ratio = baseline.value > 0 ? value / baseline.value : Double.NaN;
        Estimate gain = new Estimate(100 * (ratio - 1), Double.NaN, difference.drops());
        if (Double.isNaN(effectiveSamples + baseline.effectiveSamples)) {
            return new Comparison(difference.withEnds(Double.NaN, Double.NaN), gain);
        }
        double[] own = samples.resampledQuantiles(share);
        double[] other = baseline.samples.resampledQuantiles(share);
        long units = Math.min(samples.units(), baseline.samples.units());
        Spread differences = Spread.of(own.length, i -> own[i] - other[i], units);
        double shift = difference.value() - differences.median();
        Spread ratios = Spread.of(own.length, i -> own[i] / other[i], units);
        double scale = ratio > 0 && ratios.median() > 0 ? ratio / ratios.median() : 1;
        if (Double.isFinite(ratio + ratios.high())) {
            gain = Estimate.between(
                    gain.value(),
                    100 * (Math.min(ratio, scale * ratios.low()) - 1),
                    100 * (Math.max(ratio, scale * ratios.high()) - 1),
                    gain.drops());
        }
        return new Comparison(difference.withEnds(differences.low() + shift, differences.high() + shift), gain);
    }

    /** Hesterberg's expanded percentile interval, which widens the bootstrap's as Student's t widens the normal one. */
    private record Spread(double low, double median, double high) {
        static Spread of(int resamples, IntToDoubleFunction statistic, long units) {
            double[] sorted = IntStream.range(0, resamples)
                    .mapToDouble(statistic)
                    .sorted()
                    .toArray();
            double reach = Estimate.studentFactor(units) * Math.sqrt((double) units / (double) (units - 1));
            int outside = (int) (resamples * NormalDistribution.of(0, 1).cumulativeProbability(-reach));
            double high = sorted[resamples - 1 - outside];
            return new Spread(Double.isNaN(high) ? high : sorted[outside], sorted[resamples / 2], high);
        }
    }
}
