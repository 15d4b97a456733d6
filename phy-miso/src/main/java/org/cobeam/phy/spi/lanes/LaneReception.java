package org.cobeam.phy.spi.lanes;

import java.util.Arrays;

/**
 * What every user hears of each cell's beam, from the Gram matrix alone. The beam is w = h − H<sub>A</sub>x with
 * x = (G<sub>A</sub> + σI)⁻¹g. Eliminating the avoided users A and substituting back gives xⱼ for each user inside A, who hears
 * σ·xⱼ, and by the same steps hⱼᴴw for each outside. Then ‖w‖² = hᴴw − σ‖x‖².
 */
public final class LaneReception {
    private static final int IM = Lanes.IM;

    private final int last;
    private final double[][] signals;
    private final double[][] noises;

    // For each row of the cell at hand.
    private final double[][] powers;
    private final double[][] inverses;

    private final double[] factor = Lanes.complex();
    private final double[] beamPower = new double[Lanes.COUNT];
    private final double[] risk;

    /** Adds to {@code risk} how ill-conditioned each lane's pivots are. */
    public LaneReception(int users, double[] risk) {
        last = users - 1;
        this.risk = risk;
        signals = Lanes.arrays(users);
        noises = Lanes.arrays(users);
        powers = Lanes.arrays(users);
        inverses = Lanes.arrays(users);
    }

    public void reset() {
        for (double[] noise : noises) {
            Arrays.fill(noise, 1);
        }
    }

    /**
     * Radiates one cell's beam, and uses up its Gram matrix.
     *
     * @param members 1 for each user whom beams avoid, else 0
     * @param noise σ: 1 for a regularised beam, 0 for an exact one
     * @param on 1 where the cell transmits, else 0
     */
    public void add(LaneGrams grams, int cell, double[][] members, double[] noise, double[] on) {
        double[][][] gram = grams.grams[cell];
        for (int row = 0; row <= last; row++) {
            System.arraycopy(gram[row][row], 0, powers[row], 0, Lanes.COUNT);
        }
        for (int k = 0; k < last; k++) {
            invertOrSkip(gram[k][k], noise, members[grams.userOf(cell, k)], on, inverses[k]);
            addRisk(powers[k], inverses[k], risk);
            eliminate(gram, k);
        }
        double[][] own = gram[last];
        System.arraycopy(own[last], 0, beamPower, 0, Lanes.COUNT);
        for (int k = last - 1; k >= 0; k--) {
            Lanes.scale(own[k], inverses[k], factor);
            for (int j = 0; j < k; j++) {
                subtractPlainProduct(factor, gram[k][j], own[j]);
            }
            hear(own[k], members[grams.userOf(cell, k)], factor, noise, powers[k]);
            subtractLeak(factor, noise, beamPower);
        }
        normalise(own[last], on, beamPower, inverses[last], signals[cell]);
        addRisk(powers[last], inverses[last], risk);
        for (int row = 0; row < last; row++) {
            Lanes.addProduct(powers[row], inverses[last], noises[grams.userOf(cell, row)]);
        }
    }

    public double sinr(int lane, int user) {
        return signals[user][lane] / noises[user][lane];
    }

    /** Takes user k from the later rows, in the lanes in which it is avoided. */
    private void eliminate(double[][][] gram, int k) {
        for (int i = k + 1; i <= last; i++) {
            Lanes.beginRow(gram[i][i], gram[i][k], inverses[k], factor, gram[i][i]);
            for (int j = k + 1; j < i; j++) {
                Lanes.subtractProduct(gram[i][j], factor, gram[j][k], gram[i][j]);
            }
        }
    }

    /** Gives 0 for a user who is not avoided, whatever its pivot. */
    private static void invertOrSkip(double[] pivot, double[] noise, double[] member, double[] on, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            double mask = member[i] * on[i];
            out[i] = mask / (mask * (pivot[i] + noise[i]) + (1 - mask));
        }
    }

    private static void addRisk(double[] diagonal, double[] inverse, double[] risk) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            risk[i] += Math.abs(diagonal[i] * inverse[i]);
        }
    }

    /** a −= x·y. */
    private static void subtractPlainProduct(double[] x, double[] y, double[] a) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            double re = a[i] - (x[i] * y[i] - x[i + IM] * y[i + IM]);
            double im = a[i + IM] - (x[i] * y[i + IM] + x[i + IM] * y[i]);
            a[i] = re;
            a[i + IM] = im;
        }
    }

    /** A member hears σ²|x|², where σ² = σ. Anyone else hears the rest of its entry, and has x = 0. */
    private static void hear(double[] rest, double[] member, double[] x, double[] noise, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            out[i] = (rest[i] * rest[i] + rest[i + IM] * rest[i + IM]) * (1 - member[i])
                    + (x[i] * x[i] + x[i + IM] * x[i + IM]) * noise[i];
        }
    }

    private static void subtractLeak(double[] x, double[] noise, double[] beamPower) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            beamPower[i] -= (x[i] * x[i] + x[i + IM] * x[i + IM]) * noise[i];
        }
    }

    /** Writes 1 / ‖w‖², or 0 for a silent cell, and the own user's signal. */
    private static void normalise(double[] own, double[] on, double[] beamPower, double[] scale, double[] signal) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            double inverse = on[i] / beamPower[i];
            double heard = own[i] * (own[i] * inverse);
            scale[i] = inverse;
            signal[i] = heard;
        }
    }
}
