package org.cobeam.mac.internal.scheme.freeset;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cobeam.phy.spi.RateCurve;

/** The Lloyd-Max quantiser of the rate log2(1 + SNR·X), X ~ Gamma(shape, 1): the law of the paper's Theorem 2. */
public final class Codebook {
    private static final int BINS = 1024;
    private static final double TAIL = 1e-9;
    private static final int MOST_UPDATES = 200_000;

    private final double[] levelSnrs;
    private final double[] thresholdSnrs;

    /** Designs the quantiser with 2^bits levels. */
    public Codebook(int shape, double snr, int bits) {
        Density density = Density.of(shape, snr);
        double[] levels = density.compandedLevels(1 << bits);
        double spread = levels[levels.length - 1] - levels[0];
        int[] bins = new int[levels.length];
        double moved = spread;
        for (int updates = 0; updates < MOST_UPDATES && moved > 1e-7 * spread; updates += levels.length) {
            moved = density.improve(levels, bins);
        }
        levelSnrs = Arrays.stream(levels).map(RateCurve::shannonSinr).toArray();
        thresholdSnrs = IntStream.range(1, levels.length)
                .mapToDouble(i -> RateCurve.shannonSinr((levels[i - 1] + levels[i]) / 2))
                .toArray();
    }

    /** Returns the level nearest to log2(1 + snr). Thresholds on the SNR save the logarithm. */
    public int quantise(double snr) {
        int level = 0;
        for (int step = levelSnrs.length / 2; step > 0; step /= 2) {
            // The difference's sign bit stands in for a branch, which the processor could not predict.
            level +=
                    step & (int) (Double.doubleToRawLongBits(thresholdSnrs[level + step - 1] - snr) >> (Long.SIZE - 1));
        }
        return level;
    }

    /** Multiplies a range of products by values of 1 + SNR, each rounded to its level. */
    void multiplyRounded(double[] values, int from, int to, double[] products) {
        if (levelSnrs.length > 2) {
            for (int i = from; i < to; i++) {
                products[i] *= 1 + snr(quantise(values[i] - 1));
            }
            return;
        }
        // One bit is the sign of a difference, in a form that the compiler vectorises.
        double threshold = 1 + thresholdSnrs[0];
        double low = 1 + levelSnrs[0];
        double halfStep = (levelSnrs[1] - levelSnrs[0]) / 2;
        for (int i = from; i < to; i++) {
            double above = values[i] - threshold;
            products[i] *= low + halfStep * (1 + above / Math.abs(above));
        }
    }

    /** Returns the SNR whose Shannon rate a level stands for. */
    public double snr(int level) {
        return levelSnrs[level];
    }

    /** The rate's density, constant in each bin, with the mass and first moment below each edge. */
    private static final class Density {
        private final double[] edges = new double[BINS + 1];
        private final double[] mass = new double[BINS + 1];
        private final double[] moment = new double[BINS + 1];

        static Density of(int shape, double snr) {
            GammaDistribution gamma = GammaDistribution.of(shape, 1);
            double low = Math.log(gamma.inverseCumulativeProbability(TAIL));
            double step = (Math.log(gamma.inverseSurvivalProbability(TAIL)) - low) / BINS;
            Density density = new Density();
            density.edges[0] = RateCurve.shannon(snr * Math.exp(low));
            for (int bin = 0; bin < BINS; bin++) {
                double middle = Math.exp(low + (bin + 0.5) * step) / shape;
                double binMass = Math.exp(shape * (Math.log(middle) + 1 - middle));
                density.edges[bin + 1] = RateCurve.shannon(snr * Math.exp(low + (bin + 1) * step));
                density.mass[bin + 1] = density.mass[bin] + binMass;
                density.moment[bin + 1] =
                        density.moment[bin] + binMass * (density.edges[bin] + density.edges[bin + 1]) / 2;
            }
            return density;
        }

        /** Spaces levels by the cube root of the density, which is optimal for many levels (Panter and Dite, 1951). */
        double[] compandedLevels(int count) {
            double[] cumulative = new double[BINS + 1];
            for (int bin = 0; bin < BINS; bin++) {
                double width = edges[bin + 1] - edges[bin];
                cumulative[bin + 1] = cumulative[bin] + Math.cbrt((mass[bin + 1] - mass[bin]) * width * width);
            }
            double[] levels = new double[count];
            for (int level = 0, bin = 0; level < count; level++) {
                double target = cumulative[BINS] * (level + 0.5) / count;
                while (cumulative[bin + 1] < target) {
                    bin++;
                }
                levels[level] = edges[bin]
                        + (edges[bin + 1] - edges[bin])
                                * (target - cumulative[bin])
                                / (cumulative[bin + 1] - cumulative[bin]);
            }
            return levels;
        }

        /** Moves each level to the centroid of its interval, and returns the largest move. */
        double improve(double[] levels, int[] bins) {
            double moved = 0;
            double massBelow = 0;
            double momentBelow = 0;
            for (int level = 0; level < levels.length; level++) {
                double top = level + 1 < levels.length ? (levels[level] + levels[level + 1]) / 2 : edges[BINS];
                int bin = bins[level];
                while (bin < BINS - 1 && edges[bin + 1] < top) {
                    bin++;
                }
                while (bin > 0 && edges[bin] > top) {
                    bin--;
                }
                bins[level] = bin;
                double part = (mass[bin + 1] - mass[bin]) * (top - edges[bin]) / (edges[bin + 1] - edges[bin]);
                double massToTop = mass[bin] + part;
                double momentToTop = moment[bin] + part * (edges[bin] + top) / 2;
                // An almost empty interval's centroid would be rounding noise.
                if (massToTop - massBelow > 1e-7 * mass[BINS]) {
                    double centroid = (momentToTop - momentBelow) / (massToTop - massBelow);
                    moved = Math.max(moved, Math.abs(centroid - levels[level]));
                    levels[level] = centroid;
                }
                massBelow = massToTop;
                momentBelow = momentToTop;
            }
            return moved;
        }
    }
}
