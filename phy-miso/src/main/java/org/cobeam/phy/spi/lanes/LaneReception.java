package org.cobeam.phy.spi.lanes;

import java.util.Arrays;

/**
 * What every user hears of each cell's beam, from the Gram matrix alone. The beam is w = h − H<sub>A</sub>x with
 * x = (G<sub>A</sub> + σI)⁻¹g. Gauss-Jordan elimination of the avoided users A leaves, in the own user's row, hⱼᴴw for
 * each user outside A and xⱼ for each inside, who hears σ·xⱼ. Then ‖w‖² = hᴴw − σ‖x‖².
 */
public final class LaneReception {
    private final int last;
    private final boolean anyRegularised;
    private final double[][] signals;
    private final double[][] noises;
    private final double[][] powers;
    private final Complex factor = new Complex();
    private final double[] inverse = new double[Lanes.COUNT];
    private final double[] scale = new double[Lanes.COUNT];
    private final double[] risk;

    public LaneReception(int users, boolean anyRegularised, double[] risk) {
        this.anyRegularised = anyRegularised;
        last = users - 1;
        this.risk = risk;
        signals = Lanes.arrays(users);
        noises = Lanes.arrays(users);
        powers = Lanes.arrays(users);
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
        Complex[][] gram = grams.grams[cell];
        for (int row = 0; row <= last; row++) {
            System.arraycopy(gram[row][row].re, 0, powers[row], 0, Lanes.COUNT);
        }
        for (int k = 0; k < last; k++) {
            Lanes.multiply(members[grams.userOf(cell, k)], on, scale);
            invertOrSkip(gram[k][k].re, noise, scale, inverse);
            Lanes.addRisk(powers[k], inverse, risk);
            sweep(gram, k);
        }
        double[] complement = gram[last][last].re;
        System.arraycopy(complement, 0, scale, 0, Lanes.COUNT);
        for (int row = 0; row < last; row++) {
            Lanes.power(gram[last][row], powers[row]);
            leak(members[grams.userOf(cell, row)], noise, powers[row], scale);
        }
        divide(on, scale, inverse);
        Lanes.addRisk(powers[last], inverse, risk);
        Lanes.multiply(complement, inverse, scale);
        Lanes.multiply(complement, scale, signals[cell]);
        for (int row = 0; row < last; row++) {
            Lanes.addProduct(powers[row], inverse, noises[grams.userOf(cell, row)]);
        }
    }

    public double sinr(int lane, int user) {
        return signals[user][lane] / noises[user][lane];
    }

    /** Eliminates user k from the later rows, in the lanes where {@link #scale} is 1. */
    private void sweep(Complex[][] gram, int k) {
        for (int i = k + 1; i <= last; i++) {
            Lanes.scale(gram[i][k], inverse, factor);
            for (int j = 0; j < k; j++) {
                subtractPlainProduct(factor.re, factor.im, gram[k][j].re, gram[k][j].im, gram[i][j].re, gram[i][j].im);
            }
            for (int j = k + 1; j < i; j++) {
                Lanes.subtractProduct(gram[i][j], factor, gram[j][k], gram[i][j]);
            }
            Lanes.subtractPower(gram[i][i].re, gram[i][k], inverse, gram[i][i].re);
        }
        // Exact beams need no x, since members hear nothing of them.
        if (anyRegularised) {
            for (int i = 0; i < Lanes.COUNT; i++) {
                inverse[i] += 1 - scale[i];
            }
            for (int i = k + 1; i <= last; i++) {
                Lanes.scale(gram[i][k], inverse, gram[i][k]);
            }
        }
    }

    private static void invertOrSkip(double[] pivot, double[] noise, double[] mask, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            out[i] = mask[i] / (mask[i] * (pivot[i] + noise[i]) + (1 - mask[i]));
        }
    }

    private static void subtractPlainProduct(
            double[] xRe, double[] xIm, double[] yRe, double[] yIm, double[] re, double[] im) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            double newRe = re[i] - (xRe[i] * yRe[i] - xIm[i] * yIm[i]);
            double newIm = im[i] - (xRe[i] * yIm[i] + xIm[i] * yRe[i]);
            re[i] = newRe;
            im[i] = newIm;
        }
    }

    /** Turns a member's |xⱼ|² into what it hears, and takes σ|xⱼ|² off the beam's power. σ² = σ. */
    private static void leak(double[] member, double[] noise, double[] power, double[] beamPower) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            beamPower[i] -= member[i] * noise[i] * power[i];
        }
        for (int i = 0; i < Lanes.COUNT; i++) {
            power[i] *= 1 - member[i] * (1 - noise[i]);
        }
    }

    private static void divide(double[] a, double[] b, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            out[i] = a[i] / b[i];
        }
    }
}
