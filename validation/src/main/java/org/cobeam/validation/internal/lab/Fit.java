package org.cobeam.validation.internal.lab;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** A goodness-of-fit test's statistic, and the limit that samples of the right law pass once in 10,000 tests. */
public record Fit(double statistic, double limit) {
    private static final double FALSE_ALARM = 1e-4;
    private static final double LEAST_EXPECTED_COUNT = 10;

    /** The Kolmogorov-Smirnov distance, with the limit of the Dvoretzky-Kiefer-Wolfowitz inequality. */
    public static Fit distance(double[] samples, DoubleUnaryOperator cdf) {
        double[] shares = Arrays.stream(samples).sorted().map(cdf).toArray();
        double n = shares.length;
        return new Fit(
                IntStream.range(0, shares.length)
                        .mapToDouble(i -> Math.max(shares[i] - i / n, (i + 1) / n - shares[i]))
                        .max()
                        .orElseThrow(),
                Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * n)));
    }

    /** Pearson's χ² test of counts. Neighbouring bins are joined until each expects ten samples. */
    public static Fit pearson(double[] observed, double[] expected) {
        double remaining = Arrays.stream(expected).sum();
        double statistic = 0;
        double excess = 0;
        double joined = 0;
        int bins = 0;
        for (int i = 0; i < observed.length; i++) {
            excess += observed[i] - expected[i];
            joined += expected[i];
            remaining -= expected[i];
            if (i + 1 == observed.length || Math.min(joined, remaining) >= LEAST_EXPECTED_COUNT) {
                statistic += excess * excess / joined;
                excess = 0;
                joined = 0;
                bins++;
            }
        }
        return new Fit(statistic, ChiSquaredDistribution.of(bins - 1.0).inverseSurvivalProbability(FALSE_ALARM));
    }

    public boolean passes() {
        return statistic <= limit;
    }
}
