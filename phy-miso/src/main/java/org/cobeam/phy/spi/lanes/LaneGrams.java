package org.cobeam.phy.spi.lanes;

import java.util.Arrays;
import org.cobeam.core.spi.random.NormalPair;

/** Draws a cluster's channels, one user a cell, and keeps each cell's Gram matrix Gᵢⱼ = hᵢᴴhⱼ with its own user last. */
public final class LaneGrams {
    // Antennas go two at a time, which halves the passes over a sum. These are the parts of such a pair's array.
    private static final int IM = Lanes.IM;
    private static final int SECOND = 2 * Lanes.COUNT;
    private static final int SECOND_IM = SECOND + IM;

    final int cells;

    /** [cell][row][column]. */
    final double[][][][] grams;

    private final int antennas;

    /** [row][pair of antennas]. An odd number of antennas is padded with zeros. */
    private final double[][][] channels;

    private final double[][] deviations;
    private final long[] bits = new long[Lanes.COUNT];
    private final double[] zero = Lanes.complex();

    public LaneGrams(int cells, int antennas) {
        this.cells = cells;
        this.antennas = antennas;
        grams = new double[cells][][][];
        Arrays.setAll(grams, cell -> Lanes.triangle(cells, 0));
        channels = new double[cells][(antennas + 1) / 2][2 * SECOND];
        deviations = Lanes.arrays(cells * cells);
    }

    public void setMeanSnr(int lane, int cell, int user, double meanSnr) {
        deviations[cell * cells + user][lane] = Math.sqrt(0.5 * meanSnr);
    }

    /** Draws one cell's channels, as a plain Rayleigh channel model would for each lane's key. */
    public void draw(int cell, long[] keyBits) {
        for (int row = 0; row < cells; row++) {
            int link = cell * cells + userOf(cell, row);
            double[][] h = channels[row];
            for (int antenna = 0; antenna < antennas; antenna++) {
                NormalPair.fill(
                        keyBits,
                        link * antennas + antenna,
                        deviations[link],
                        h[antenna / 2],
                        antenna % 2 * SECOND,
                        bits);
            }
            double[][] out = grams[cell][row];
            for (int pair = 0; pair < h.length; pair++) {
                for (int column = 0; column < row; column++) {
                    addProducts(pair == 0 ? zero : out[column], h[pair], channels[column][pair], out[column]);
                }
                addPowers(pair == 0 ? zero : out[row], h[pair], out[row]);
            }
        }
    }

    /** Returns the user of a row of a cell's matrix. */
    int userOf(int cell, int row) {
        return row == cells - 1 ? cell : row < cell ? row : row + 1;
    }

    private static void addPowers(double[] sum, double[] a, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            out[i] = sum[i]
                    + (a[i] * a[i]
                            + a[i + IM] * a[i + IM]
                            + (a[i + SECOND] * a[i + SECOND] + a[i + SECOND_IM] * a[i + SECOND_IM]));
        }
    }

    /** out = sum + aᴴb, over a pair of antennas. */
    private static void addProducts(double[] sum, double[] a, double[] b, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            double re = sum[i]
                    + (a[i] * b[i]
                            + a[i + IM] * b[i + IM]
                            + (a[i + SECOND] * b[i + SECOND] + a[i + SECOND_IM] * b[i + SECOND_IM]));
            double im = sum[i + IM]
                    + (a[i] * b[i + IM]
                            - a[i + IM] * b[i]
                            + (a[i + SECOND] * b[i + SECOND_IM] - a[i + SECOND_IM] * b[i + SECOND]));
            out[i] = re;
            out[i + IM] = im;
        }
    }
}
