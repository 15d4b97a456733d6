package org.cobeam.campaign.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.core.spi.Distribution.Bin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples are exp(z / 2) for a standard normal z, a part of whose variance is common to a drop. */
class PooledPercentileTest {
    private static final int CAMPAIGNS = 500;
    /** 95 % less three standard errors of this many campaigns. */
    private static final double LEAST_COVERAGE = 0.95 - 3 * Math.sqrt(0.95 * 0.05 / CAMPAIGNS);

    private final SplittableRandom random = new SplittableRandom(1);

    private static double truth(double percent) {
        return Math.exp(NormalDistribution.of(0, 1).inverseCumulativeProbability(percent / 100) / 2);
    }

    private double[] drop(double correlation) {
        double common = Math.sqrt(correlation) * random.nextGaussian();
        return DoubleStream.generate(() -> common + Math.sqrt(1 - correlation) * random.nextGaussian())
                .limit(random.nextInt(15, 45))
                .toArray();
    }

    private static List<Bin> bins(double[] normals, double scale) {
        return Arrays.stream(normals)
                .mapToObj(z -> new Bin(scale * Math.exp(z / 2), 1))
                .toList();
    }

    private static PooledPercentile afterFirstPass(List<List<Bin>> drops, double percent) {
        Pool pool = new Pool();
        drops.forEach(pool::add);
        return new PooledPercentile(pool, percent);
    }

    private static Estimate estimate(List<List<Bin>> drops, double percent) {
        PooledPercentile percentile = afterFirstPass(drops, percent);
        drops.forEach(percentile::add);
        return percentile.estimate();
    }

    @ParameterizedTest
    @CsvSource({
        "20, 0, 5",
        "20, 0, 50",
        "20, 0.5, 5",
        "20, 0.5, 50",
        "20, 0.5, 95",
        "20, 0.9, 50",
        "5, 0.5, 50",
        "5, 0.2, 5",
        "5, 0.2, 95",
        "60, 0.9, 95",
        "5, 0.5, 5",
        "5, 0.5, 95",
        "2, 0.2, 50",
        "2, 0.2, 5",
        "20, 0.9, 95"
    })
    void intervalCoversTheTruePercentile(int drops, double correlation, double percent) {
        double covered = 0;
        double width = 0;
        double squaredError = 0;
        for (int i = 0; i < CAMPAIGNS; i++) {
            Estimate estimate = estimate(
                    Stream.generate(() -> bins(drop(correlation), 1))
                            .limit(drops)
                            .toList(),
                    percent);
            double error = Math.abs(estimate.value() - truth(percent));
            covered += error <= estimate.ci95() ? 1 : 0;
            width += estimate.ci95() / CAMPAIGNS;
            squaredError += error * error / CAMPAIGNS;
        }
        assertThat(covered / CAMPAIGNS).isGreaterThan(LEAST_COVERAGE);
        // An ideal interval reaches two standard errors. The median of many drops must come near that; in a long
        // tail, or with few drops, the longer side of the interval is much wider.
        if (percent == 50 && drops >= 20) {
            assertThat(width / Math.sqrt(squaredError)).isLessThan(3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 50, 95})
    void pairedIntervalCoversTheTrueDifferenceAndIsNarrowerThanAnUnpairedOne(double percent) {
        double covered = 0;
        double pairedWidth = 0;
        double unpairedWidth = 0;
        for (int i = 0; i < CAMPAIGNS; i++) {
            List<double[]> normals = Stream.generate(() -> drop(0.5)).limit(20).toList();
            List<List<Bin>> first = normals.stream().map(z -> bins(z, 1)).toList();
            List<List<Bin>> second = normals.stream()
                    .map(z -> bins(
                            Arrays.stream(z)
                                    .map(x -> 0.96 * x + 0.28 * random.nextGaussian())
                                    .toArray(),
                            1.2))
                    .toList();
            PooledPercentile baseline = afterFirstPass(first, percent);
            PooledPercentile scheme = afterFirstPass(second, percent);
            for (int drop = 0; drop < first.size(); drop++) {
                baseline.add(first.get(drop));
                scheme.add(second.get(drop));
                scheme.pairWith(baseline);
            }
            Estimate difference = scheme.minus(baseline);
            covered += Math.abs(difference.value() - 0.2 * truth(percent)) <= difference.ci95() ? 1 : 0;
            pairedWidth += difference.ci95();
            unpairedWidth +=
                    Math.hypot(scheme.estimate().ci95(), baseline.estimate().ci95());
        }
        assertThat(covered / CAMPAIGNS).isGreaterThan(LEAST_COVERAGE);
        assertThat(pairedWidth).isLessThan(0.6 * unpairedWidth);
    }

    @Test
    void samplesArePooledRatherThanPercentilesAveraged() {
        List<List<Bin>> drops = List.of(List.of(new Bin(1, 90)), List.of(), List.of(new Bin(100, 10)));
        assertThat(estimate(drops, 90).value()).isEqualTo(1);
        assertThat(estimate(drops, 91).value()).isEqualTo(100);
        assertThat(estimate(drops, 50).drops()).isEqualTo(2);
    }

    @Test
    void oneDropHasNoIntervalAndNoSampleHasNoValue() {
        assertThat(estimate(List.of(List.of(new Bin(3, 1000))), 50)).isEqualTo(new Estimate(3, Double.NaN, 1));
        assertThat(estimate(List.of(List.of(), List.of()), 50)).isEqualTo(new Estimate(Double.NaN, Double.NaN, 0));
    }
}
