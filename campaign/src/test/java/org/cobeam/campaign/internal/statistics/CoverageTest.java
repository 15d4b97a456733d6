package org.cobeam.campaign.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.campaign.spi.statistics.Moments;
import org.cobeam.core.spi.Distribution.Bin;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Campaigns of 20 drops with about 30 samples each. A sample is exp(z / 2) for a standard normal z, a part of whose
 * variance is common to its drop. The scheme's z is correlated with the baseline's, and its samples are 1.2 times as large.
 */
@Tag("long")
class CoverageTest {
    private static final int CAMPAIGNS = 1000;
    private static final int DROPS = 20;
    /** The plain bootstrap is slow, so only every fifth campaign compares widths. */
    private static final int COMPARED_EVERY = 5;

    private static final int RESAMPLES = 200;

    private final SplittableRandom random = new SplittableRandom(1);

    private record Drop(double[] baseline, double[] scheme) {}

    private List<Drop> campaign(double clustering, double pairing, double factor) {
        return Stream.generate(() -> {
                    int size = random.nextInt(15, 45);
                    double[] first = normals(size, clustering);
                    double[] second = normals(size, clustering);
                    Arrays.setAll(
                            second,
                            i -> factor
                                    * Math.exp(
                                            (pairing * first[i] + Math.sqrt(1 - pairing * pairing) * second[i]) / 2));
                    return new Drop(
                            Arrays.stream(first).map(z -> Math.exp(z / 2)).toArray(), second);
                })
                .limit(DROPS)
                .toList();
    }

    private double[] normals(int size, double clustering) {
        double common = Math.sqrt(clustering) * random.nextGaussian();
        return DoubleStream.generate(() -> common + Math.sqrt(1 - clustering) * random.nextGaussian())
                .limit(size)
                .toArray();
    }

    private static PercentileInterval interval(List<Drop> drops, Function<Drop, double[]> side, double percent) {
        List<List<Bin>> bins = drops.stream()
                .map(drop -> Arrays.stream(side.apply(drop))
                        .mapToObj(value -> new Bin(value, 1))
                        .toList())
                .toList();
        Pool pool = new Pool();
        bins.forEach(pool::add);
        DropSamples samples = new DropSamples(pool);
        bins.forEach(samples::add);
        return new PercentileInterval(samples, percent);
    }

    private static double percentile(List<Drop> drops, Function<Drop, double[]> side, double percent) {
        double[] all = Doubles.concat(drops.stream().map(side).toArray(double[][]::new));
        return Quantiles.percentiles().index((int) percent).computeInPlace(all);
    }

    private static Estimate mean(List<Drop> drops, ToDoubleFunction<Drop> value) {
        Moments moments = new Moments();
        drops.forEach(drop -> moments.add(value.applyAsDouble(drop)));
        return moments.estimate();
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.96, 5", "0.2, 0.7, 50", "0.2, 0.7, 95", "0.5, 0.96, 50"})
    void percentilesTheirDifferencesAndTheirGains(double clustering, double pairing, double percent) {
        double truth = Math.exp(NormalDistribution.of(0, 1).inverseCumulativeProbability(percent / 100) / 2);
        ToDoubleFunction<List<Drop>> base = drops -> percentile(drops, Drop::baseline, percent);
        ToDoubleFunction<List<Drop>> own = drops -> percentile(drops, Drop::scheme, percent);
        Score value = new Score(truth, base);
        Score difference = new Score(0.2 * truth, drops -> own.applyAsDouble(drops) - base.applyAsDouble(drops));
        Score gain = new Score(20, drops -> 100 * (own.applyAsDouble(drops) / base.applyAsDouble(drops) - 1));
        for (int i = 0; i < CAMPAIGNS; i++) {
            List<Drop> drops = campaign(clustering, pairing, 1.2);
            PercentileInterval baseline = interval(drops, Drop::baseline, percent);
            Comparison comparison = interval(drops, Drop::scheme, percent)
                    .against(baseline, new Estimate(difference.statistic.applyAsDouble(drops), 0, DROPS));
            value.add(baseline.around(Estimate.UNDEFINED), drops);
            difference.add(comparison.difference(), drops);
            gain.add(comparison.gainPercent(), drops);
        }
        Stream.of(value, difference, gain).forEach(Score::verify);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.96, 2", "0.5, 0.96, 0.5", "0.9, 0.7, 2", "0.9, 0.7, 0.02"})
    void gainsOfMeans(double clustering, double pairing, double factor) {
        ToDoubleFunction<Drop> base = drop -> Stats.meanOf(drop.baseline());
        ToDoubleFunction<Drop> own = drop -> Stats.meanOf(drop.scheme());
        Score gain = new Score(
                100 * (factor - 1),
                drops -> 100
                        * (drops.stream().mapToDouble(own).sum()
                                        / drops.stream().mapToDouble(base).sum()
                                - 1));
        for (int i = 0; i < CAMPAIGNS; i++) {
            List<Drop> drops = campaign(clustering, pairing, factor);
            Estimate difference = mean(drops, drop -> own.applyAsDouble(drop) - base.applyAsDouble(drop));
            gain.add(Gain.ofMeans(mean(drops, own), mean(drops, base), difference), drops);
        }
        gain.verify();
    }

    /** Coverage, and width against a plain percentile bootstrap over drops, of the intervals that are given. */
    private static final class Score {
        private final double truth;
        private final ToDoubleFunction<List<Drop>> statistic;
        private int given;
        private int covered;
        private double width;
        private double bootstrapWidth;

        Score(double truth, ToDoubleFunction<List<Drop>> statistic) {
            this.truth = truth;
            this.statistic = statistic;
        }

        void add(Estimate estimate, List<Drop> drops) {
            if (Double.isNaN(estimate.low())) {
                return;
            }
            covered += estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
            if (given++ % COMPARED_EVERY == 0) {
                SplittableRandom draws = new SplittableRandom(given);
                double[] resampled = DoubleStream.generate(() -> statistic.applyAsDouble(
                                draws.ints(DROPS, 0, DROPS).mapToObj(drops::get).toList()))
                        .limit(RESAMPLES)
                        .sorted()
                        .toArray();
                width += estimate.high() - estimate.low();
                bootstrapWidth += resampled[RESAMPLES - RESAMPLES / 40] - resampled[RESAMPLES / 40 - 1];
            }
        }

        void verify() {
            assertThat(given).as("campaigns with an interval").isGreaterThan(CAMPAIGNS * 9 / 10);
            assertThat(100.0 * covered / given).as("coverage in percent").isBetween(92.0, 98.0);
            assertThat(width / bootstrapWidth).as("width over the bootstrap's").isBetween(1 / 1.3, 1.3);
        }
    }
}
