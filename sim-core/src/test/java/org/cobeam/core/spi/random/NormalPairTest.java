package org.cobeam.core.spi.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class NormalPairTest {
    @Test
    void valuesAreNormalIntoTheTailsAndUncorrelated() {
        int pairs = 10_000_000;
        long[] counts = new long[92];
        double product = 0;
        double powerProduct = 0;
        for (int i = 0; i < pairs; i++) {
            double a = NormalPair.first(SplitMix.at(1, i));
            double b = NormalPair.second(SplitMix.at(1, i));
            counts[bin(a)]++;
            counts[bin(b)]++;
            product += a * b / pairs;
            powerProduct += a * a * b * b / pairs;
        }
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double chiSquared = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            double expected = 2.0
                    * pairs
                    * normal.probability(bin == 0 ? -40 : (bin - 46) / 10.0, bin == 91 ? 40 : (bin - 45) / 10.0);
            chiSquared += Math.pow(counts[bin] - expected, 2) / expected;
        }
        assertThat(ChiSquaredDistribution.of(91).survivalProbability(chiSquared))
                .isGreaterThan(0.001);
        // Four standard errors.
        assertThat(product).isCloseTo(0, within(4 / Math.sqrt(pairs)));
        assertThat(powerProduct).isCloseTo(1, within(4 * Math.sqrt(8.0 / pairs)));
    }

    /** Bins are 0.1 wide, and open beyond ±4.5. */
    private static int bin(double x) {
        return (int) Math.max(0, Math.min(91, Math.floor(10 * x) + 46));
    }
}
