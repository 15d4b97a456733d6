package org.cobeam.phy.internal.lanes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cobeam.phy.internal.channel.SnapshotFading;

/** Draws a cluster's channels, one user a cell, and keeps each cell's Gram matrix Gᵢⱼ = hᵢᴴhⱼ with its own user last. */
public final class LaneGrams {
    final int cells;
    final Complex[][][] grams;
    private final int antennas;
    private final Complex[][] channels;
    private final double[][] deviations;

    public LaneGrams(int cells, int antennas) {
        this.cells = cells;
        this.antennas = antennas;
        grams = IntStream.range(0, cells)
                .mapToObj(cell -> Complex.triangle(cells))
                .toArray(Complex[][][]::new);
        channels = IntStream.range(0, cells)
                .mapToObj(user -> Complex.vector(antennas))
                .toArray(Complex[][]::new);
        deviations = Lanes.arrays(cells * cells);
    }

    public void setMeanSnr(int lane, int cell, int user, double meanSnr) {
        deviations[cell * cells + user][lane] = Math.sqrt(0.5 * meanSnr);
    }

    /** Draws one cell's channels, as {@link SnapshotFading} would for each lane's key. */
    public void draw(int cell, long[] keyBits) {
        for (int row = 0; row < cells; row++) {
            int link = cell * cells + userOf(cell, row);
            for (int antenna = 0; antenna < antennas; antenna++) {
                Complex h = channels[row][antenna];
                SnapshotFading.drawLanes(keyBits, link * antennas + antenna, deviations[link], h.re, h.im);
            }
            for (int column = 0; column <= row; column++) {
                Complex entry = grams[cell][row][column];
                Arrays.fill(entry.re, 0);
                Arrays.fill(entry.im, 0);
                for (int antenna = 0; antenna < antennas; antenna++) {
                    Complex a = channels[row][antenna];
                    Complex b = channels[column][antenna];
                    addReal(a.re, a.im, b.re, b.im, entry.re);
                    if (column < row) {
                        addImaginary(a.re, a.im, b.re, b.im, entry.im);
                    }
                }
            }
        }
    }

    /** Returns the user of a row of a cell's matrix. */
    int userOf(int cell, int row) {
        return row == cells - 1 ? cell : row < cell ? row : row + 1;
    }

    private static void addReal(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double[] sum) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            sum[i] += aRe[i] * bRe[i] + aIm[i] * bIm[i];
        }
    }

    private static void addImaginary(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double[] sum) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            sum[i] += aRe[i] * bIm[i] - aIm[i] * bRe[i];
        }
    }
}
