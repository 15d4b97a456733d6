package org.cobeam.phy.spi.lanes;

import java.util.Arrays;

/** The recursion of {@link org.cobeam.phy.spi.beam.SubsetGains} in lanes, with a noise of 1 where it is regularised. */
public final class LaneSubsets {
    private final int last;
    private final Complex[][][] values;
    private final Complex[][][] slopes;
    private final Complex factor = new Complex();
    private final Complex rest = new Complex();
    private final double[] inverse = new double[Lanes.COUNT];
    private final double[] risk;
    private int[] positions = new int[0];
    private double[][] products = new double[0][];
    private boolean regularised;
    private int deepest;

    /** Adds to {@code risk} how ill-conditioned each lane's pivots are. */
    public LaneSubsets(int users, int largestSize, boolean withSlopes, double[] risk) {
        last = users - 1;
        this.risk = risk;
        values = new Complex[largestSize + 1][][];
        Arrays.setAll(values, depth -> Complex.triangle(users, depth == 0 ? users : depth));
        slopes = new Complex[largestSize + 1][][];
        Arrays.setAll(slopes, depth -> Complex.triangle(users, withSlopes ? depth : users));
        for (int i = 0; i < last && withSlopes; i++) {
            Arrays.fill(slopes[0][i][i].re, 1);
        }
    }

    /**
     * Multiplies an array by 1 + gain for each set of avoided users.
     *
     * @param firstPositions for each size of set, where its arrays begin in {@code setProducts}, or −1 to skip it
     */
    public void multiplyGains(
            LaneGrams grams, int cell, boolean regularise, int[] firstPositions, double[][] setProducts) {
        positions = firstPositions;
        products = setProducts;
        regularised = regularise;
        deepest = positions.length - 1;
        while (deepest >= 0 && positions[deepest] < 0) {
            deepest--;
        }
        values[0] = grams.grams[cell];
        if (deepest >= 0) {
            emit(0);
            descend(0, 0);
        }
    }

    /** The noise is added to each pivot as it is used, which is the same as adding it to the diagonal first. */
    private void descend(int depth, int first) {
        for (int k = first; k < last && depth < deepest; k++) {
            Complex[][] value = values[depth];
            int from = depth + 1 == deepest ? last : k + 1;
            if (from == last && !regularised) {
                if (positions[depth + 1] >= 0) {
                    multiplyLeaf(
                            value[last][last].re,
                            value[last][k].re,
                            value[last][k].im,
                            value[k][k].re,
                            products[positions[depth + 1]++]);
                }
                continue;
            }
            invert(value[k][k].re, regularised ? 1 : 0, values[0][k][k].re, inverse, risk);
            eliminate(depth, k, from);
            emit(depth + 1);
            descend(depth + 1, from);
        }
    }

    private void eliminate(int depth, int k, int from) {
        Complex[][] value = values[depth];
        Complex[][] slope = slopes[depth];
        for (int i = from; i <= last; i++) {
            // The last elimination reads only the diagonal and the own user's row.
            int firstColumn = depth + 2 == deepest && i < last ? i : from;
            if (firstColumn < i || regularised) {
                Lanes.scale(value[i][k], inverse, factor);
            }
            for (int j = firstColumn; j < i; j++) {
                Lanes.subtractProduct(value[i][j], factor, value[j][k], values[depth + 1][i][j]);
            }
            Lanes.subtractPower(value[i][i].re, value[i][k], inverse, values[depth + 1][i][i].re);
            if (regularised) {
                restOfSlope(slope[i][k].re, factor.re, slope[k][k].re, inverse, rest.re);
                restOfSlope(slope[i][k].im, factor.im, slope[k][k].re, inverse, rest.im);
                subtractRow(slope[i], factor, slope, k, firstColumn, i, slopes[depth + 1][i]);
                subtractRow(slopes[depth + 1][i], rest, value, k, firstColumn, i, slopes[depth + 1][i]);
            }
        }
    }

    private static void subtractRow(
            Complex[] row, Complex factor, Complex[][] matrix, int k, int from, int i, Complex[] out) {
        for (int j = from; j < i; j++) {
            Lanes.subtractProduct(row[j], factor, matrix[j][k], out[j]);
        }
        Lanes.subtractRealProduct(row[i].re, factor, matrix[i][k], out[i].re);
    }

    private void emit(int size) {
        if (positions[size] < 0) {
            return;
        }
        double[] product = products[positions[size]++];
        double[] complement = values[size][last][last].re;
        if (regularised) {
            multiplyRegularised(complement, slopes[size][last][last].re, product);
        } else {
            Lanes.addProduct(product, complement, product);
        }
    }

    private static void invert(double[] pivot, double noise, double[] diagonal, double[] out, double[] risk) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            double inverse = 1 / (pivot[i] + noise);
            double sum = risk[i] + Math.abs(diagonal[i] * inverse);
            out[i] = inverse;
            risk[i] = sum;
        }
    }

    private static void restOfSlope(
            double[] slope, double[] factor, double[] pivotSlope, double[] inverse, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            out[i] = (slope[i] - factor[i] * pivotSlope[i]) * inverse[i];
        }
    }

    /** A poor last pivot needs no watch: it spoils this one set, and is met again if the set is chosen. */
    private static void multiplyLeaf(double[] own, double[] re, double[] im, double[] pivot, double[] product) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            product[i] *= 1 + own[i] - (re[i] * re[i] + im[i] * im[i]) / pivot[i];
        }
    }

    private static void multiplyRegularised(double[] complement, double[] slope, double[] product) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            product[i] *= 1 + complement[i] * complement[i] / (complement[i] - slope[i]);
        }
    }
}
