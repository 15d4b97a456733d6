package org.cobeam.phy.spi.lanes;

import java.util.Arrays;

/** The recursion of {@link org.cobeam.phy.spi.beam.SubsetGains} in lanes, with a noise of 1 where it is regularised. */
public final class LaneSubsets {
    private static final int IM = Lanes.IM;

    private final int last;

    // [depth][row][column].
    private final double[][][][] values;
    private final double[][][][] slopes;

    private final double[] factor = Lanes.complex();
    private final double[] rest = Lanes.complex();
    private final double[] inverse = new double[Lanes.COUNT];
    private final double[] risk;
    private int[] positions = new int[0];
    private double[][] products = new double[0][];
    private int shallowest;
    private int deepest;

    /** Adds to {@code risk} how ill-conditioned each lane's pivots are. */
    public LaneSubsets(int users, int largestSize, boolean withSlopes, double[] risk) {
        last = users - 1;
        this.risk = risk;
        values = new double[largestSize + 1][][][];
        Arrays.setAll(values, depth -> Lanes.triangle(users, depth == 0 ? users : depth));
        slopes = new double[largestSize + 1][][][];
        Arrays.setAll(slopes, depth -> Lanes.triangle(users, withSlopes ? depth : users));
        for (int i = 0; i < last && withSlopes; i++) {
            Arrays.fill(slopes[0][i][i], 1);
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
        deepest = -1;
        for (int size = positions.length - 1; size >= 0; size--) {
            if (positions[size] >= 0) {
                deepest = Math.max(deepest, size);
                shallowest = size;
            }
        }
        values[0] = grams.grams[cell];
        emitExact(0);
        if (regularise) {
            descendRegularised(0, 0);
        } else {
            descendExactly(0, 0);
        }
    }

    /** Tells whether a set of a size may take user k, and still grow to a size that is wanted. */
    private boolean leadsSomewhere(int depth, int k) {
        return k < last && depth < deepest && depth + last - k >= shallowest;
    }

    /** Most sets are the last of their branch, or the last but one. They need only the own user's row and the diagonal. */
    private void descendExactly(int depth, int first) {
        double[][][] value = values[depth];
        for (int k = first; leadsSomewhere(depth, k); k++) {
            if (depth + 1 == deepest || k == last - 1) {
                if (positions[depth + 1] >= 0) {
                    multiplyLeaf(value[last][last], value[last][k], value[k][k], products[positions[depth + 1]++]);
                }
                continue;
            }
            Lanes.invert(value[k][k], 0, values[0][k][k], inverse, risk);
            boolean leavesFollow = depth + 2 == deepest || k == last - 2;
            for (int i = leavesFollow ? last : k + 1; i <= last; i++) {
                eliminate(depth, k, i, k + 1);
            }
            emitExact(depth + 1);
            if (!leavesFollow) {
                descendExactly(depth + 1, k + 1);
            } else if (positions[depth + 2] >= 0) {
                double[][] own = values[depth + 1][last];
                for (int j = k + 1; j < last; j++) {
                    multiplyNextLeaf(
                            own[last], own[j], value[j][j], value[j][k], inverse, products[positions[depth + 2]++]);
                }
            }
        }
    }

    /** The noise is added to each pivot as it is used, which is the same as adding it to the diagonal first. */
    private void descendRegularised(int depth, int first) {
        double[][][] value = values[depth];
        double[][][] slope = slopes[depth];
        for (int k = first; leadsSomewhere(depth, k); k++) {
            Lanes.invert(value[k][k], 1, values[0][k][k], inverse, risk);
            int from = depth + 1 == deepest ? last : k + 1;
            for (int i = from; i <= last; i++) {
                // The last elimination reads only the diagonal and the own user's row.
                int firstColumn = depth + 2 == deepest && i < last ? i : from;
                double[][] next = slopes[depth + 1][i];
                eliminate(depth, k, i, firstColumn);
                restOfSlope(slope[i][k], factor, slope[k][k], inverse, rest);
                subtractRow(slope[i], factor, slope, k, firstColumn, next);
                subtractRow(next, rest, value, k, firstColumn, next);
            }
            if (positions[depth + 1] >= 0) {
                multiplyRegularised(
                        values[depth + 1][last][last], slopes[depth + 1][last][last], products[positions[depth + 1]++]);
            }
            descendRegularised(depth + 1, from);
        }
    }

    /** Takes user k from row i, and leaves the multiple in {@link #factor}. */
    private void eliminate(int depth, int k, int i, int firstColumn) {
        double[][][] value = values[depth];
        double[][] next = values[depth + 1][i];
        Lanes.beginRow(value[i][i], value[i][k], inverse, factor, next[i]);
        for (int j = firstColumn; j < i; j++) {
            Lanes.subtractProduct(value[i][j], factor, value[j][k], next[j]);
        }
    }

    private static void subtractRow(
            double[][] row, double[] factor, double[][][] matrix, int k, int from, double[][] out) {
        int i = row.length - 1;
        for (int j = from; j < i; j++) {
            Lanes.subtractProduct(row[j], factor, matrix[j][k], out[j]);
        }
        Lanes.subtractRealProduct(row[i], factor, matrix[i][k], out[i]);
    }

    private void emitExact(int size) {
        if (positions[size] >= 0) {
            double[] product = products[positions[size]++];
            Lanes.addProduct(product, values[size][last][last], product);
        }
    }

    private static void restOfSlope(
            double[] slope, double[] factor, double[] pivotSlope, double[] inverse, double[] out) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            double re = (slope[i] - factor[i] * pivotSlope[i]) * inverse[i];
            double im = (slope[i + IM] - factor[i + IM] * pivotSlope[i]) * inverse[i];
            out[i] = re;
            out[i + IM] = im;
        }
    }

    /** A poor last pivot needs no watch: it spoils this one set, and is met again if the set is chosen. */
    private static void multiplyLeaf(double[] own, double[] x, double[] pivot, double[] product) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            product[i] *= 1 + own[i] - (x[i] * x[i] + x[i + IM] * x[i + IM]) / pivot[i];
        }
    }

    /** The same, where the pivot is still to be worked out as diagonal − |y|²·inverse. */
    private static void multiplyNextLeaf(
            double[] own, double[] x, double[] diagonal, double[] y, double[] inverse, double[] product) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            product[i] *= 1
                    + own[i]
                    - (x[i] * x[i] + x[i + IM] * x[i + IM])
                            / (diagonal[i] - (y[i] * y[i] + y[i + IM] * y[i + IM]) * inverse[i]);
        }
    }

    private static void multiplyRegularised(double[] complement, double[] slope, double[] product) {
        for (int i = 0; i < Lanes.COUNT; i++) {
            product[i] *= 1 + complement[i] * complement[i] / (complement[i] - slope[i]);
        }
    }
}
