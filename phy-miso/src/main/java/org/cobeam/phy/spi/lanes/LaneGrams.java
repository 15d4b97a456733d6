package org.cobeam.phy.spi.lanes;

import java.util.stream.IntStream;
import org.cobeam.core.spi.random.NormalPair;

/** Draws a cluster's channels, one user a cell, and keeps each cell's Gram matrix Gᵢⱼ = hᵢᴴhⱼ with its own user last. */
public final class LaneGrams {
    final int cells;
    final Complex[][][] grams;
    private final int antennas;
    private final Complex[][] channels;
    private final double[][] deviations;
    private final Complex zero = new Complex();
    private final int[] rejected = new int[Lanes.COUNT];

    public LaneGrams(int cells, int antennas) {
        this.cells = cells;
        this.antennas = antennas;
        grams = IntStream.range(0, cells)
                .mapToObj(cell -> Complex.triangle(cells, 0))
                .toArray(Complex[][][]::new);
        // An odd number of antennas is padded with zeros.
        channels = IntStream.range(0, cells)
                .mapToObj(user -> Complex.vector(antennas + antennas % 2))
                .toArray(Complex[][]::new);
        deviations = Lanes.arrays(cells * cells);
    }

    public void setMeanSnr(int lane, int cell, int user, double meanSnr) {
        deviations[cell * cells + user][lane] = Math.sqrt(0.5 * meanSnr);
    }

    /** Draws one cell's channels, as a plain Rayleigh channel model would for each lane's key. */
    public void draw(int cell, long[] keyBits) {
        for (int row = 0; row < cells; row++) {
            int link = cell * cells + userOf(cell, row);
            for (int antenna = 0; antenna < antennas; antenna++) {
                Complex h = channels[row][antenna];
                NormalPair.fill(keyBits, link * antennas + antenna, deviations[link], h.re, h.im, rejected);
            }
            for (int column = 0; column <= row; column++) {
                multiply(channels[row], channels[column], column == row, grams[cell][row][column]);
            }
        }
    }

    /** Returns the user of a row of a cell's matrix. */
    int userOf(int cell, int row) {
        return row == cells - 1 ? cell : row < cell ? row : row + 1;
    }

    /** Antennas go two at a time, which halves the passes over the sum. */
    private void multiply(Complex[] a, Complex[] b, boolean diagonal, Complex out) {
        for (int k = 0; k < a.length; k += 2) {
            Complex sum = k == 0 ? zero : out;
            if (diagonal) {
                addPowers(sum.re, a[k].re, a[k].im, a[k + 1].re, a[k + 1].im, out.re);
            } else {
                addProducts(sum, a[k], b[k], a[k + 1], b[k + 1], out);
            }
        }
    }

    private static void addPowers(double[] sum, double[] a, double[] b, double[] c, double[] d, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            out[i] = sum[i] + (a[i] * a[i] + b[i] * b[i] + (c[i] * c[i] + d[i] * d[i]));
        }
    }

    /** out = sum + conj(a)·b + conj(c)·d. */
    private static void addProducts(Complex sum, Complex a, Complex b, Complex c, Complex d, Complex out) {
        double[] sumRe = sum.re;
        double[] sumIm = sum.im;
        double[] aRe = a.re;
        double[] aIm = a.im;
        double[] bRe = b.re;
        double[] bIm = b.im;
        double[] cRe = c.re;
        double[] cIm = c.im;
        double[] dRe = d.re;
        double[] dIm = d.im;
        double[] outRe = out.re;
        double[] outIm = out.im;
        for (int i = 0; i < Lanes.COUNT; i++) {
            outRe[i] = sumRe[i] + (aRe[i] * bRe[i] + aIm[i] * bIm[i] + (cRe[i] * dRe[i] + cIm[i] * dIm[i]));
        }
        for (int i = 0; i < Lanes.COUNT; i++) {
            outIm[i] = sumIm[i] + (aRe[i] * bIm[i] - aIm[i] * bRe[i] + (cRe[i] * dIm[i] - cIm[i] * dRe[i]));
        }
    }
}
