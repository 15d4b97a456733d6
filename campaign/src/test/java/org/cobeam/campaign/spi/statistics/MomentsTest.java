package org.cobeam.campaign.spi.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MomentsTest {
    private static Moments of(double... values) {
        Moments moments = new Moments();
        Arrays.stream(values).forEach(moments::add);
        return moments;
    }

    @Test
    void intervalIsStudentsT() {
        // s² = 2.5, and tables give t = 2.7764 for four degrees of freedom.
        Estimate estimate = of(1, 2, Double.NaN, 3, 4, 5).estimate();
        assertThat(estimate.value()).isEqualTo(3);
        assertThat(estimate.drops()).isEqualTo(5);
        assertThat(estimate.ci95()).isCloseTo(2.7764 * Math.sqrt(2.5 / 5), within(1e-4));
    }

    @Test
    void oneDropHasNoIntervalAndNoneHasNoMean() {
        assertThat(of(7).estimate()).isEqualTo(new Estimate(7, Double.NaN, 1));
        assertThat(of(Double.NaN).estimate()).isEqualTo(new Estimate(Double.NaN, Double.NaN, 0));
    }

    @Test
    void aConstantHasAnIntervalOfExactlyZero() {
        Moments moments = of(0.1, 0.1, 0.1);
        moments.merge(of(0.1, 0.1, 0.1, 0.1));
        assertThat(moments.estimate().ci95()).isZero();
    }

    @Property(seed = "1")
    void mergedBlocksMatchTwoPassesFarFromZero(@ForAll long seed, @ForAll @IntRange(max = 40) int cut) {
        double[] values = new SplittableRandom(seed).doubles(40, 1e9, 1e9 + 1).toArray();
        Moments merged = of(Arrays.copyOfRange(values, 0, cut));
        merged.merge(of(Arrays.copyOfRange(values, cut, 40)));
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance =
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum() / 39;
        assertThat(merged.estimate().value()).isCloseTo(mean, within(1e-6));
        assertThat(merged.estimate().ci95()).isCloseTo(2.02269 * Math.sqrt(variance / 40), withinPercentage(0.001));
    }
}
