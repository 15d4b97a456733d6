package org.cobeam.mac.internal.scheme.activeset;

import java.util.Arrays;

/**
 * Weighted least squares whose unknowns must lie on grids, for observations that are each a plain sum of some unknowns.
 * It rounds one unknown at a time, last first, and lets the remaining ones make up for the error (Babai's nearest plane).
 */
final class GridFit {
    /**
     * The pull of each unknown towards zero (ridge regression), as a share of all observations' weight. Unknowns that nearly
     * always occur together would otherwise get large values of opposite sign, beyond their grids. Found by trial.
     */
    static final double PULL_TO_ZERO_SHARE = 0.015;

    private double[] lower = new double[0];
    private double[] right = new double[0];
    private double[] rounded = new double[0];
    private double[] column = new double[0];
    private double totalWeight;
    private int size;

    /** The values that each unknown may take. */
    interface Grids {
        int nearestCode(int unknown, double value);

        double value(int unknown, int code);
    }

    void clear(int unknowns) {
        size = unknowns;
        totalWeight = 0;
        if (right.length < size) {
            lower = new double[size * size];
            right = new double[size];
            rounded = new double[size];
            column = new double[size];
        }
        Arrays.fill(lower, 0, size * size, 0);
        Arrays.fill(right, 0);
    }

    /** Observes the sum of the unknowns in a rising part of a list. */
    void observe(int[] unknowns, int from, int to, double sum, double weight) {
        totalWeight += weight;
        for (int i = from; i < to; i++) {
            right[unknowns[i]] += weight * sum;
            for (int j = from, row = unknowns[i] * size; j <= i; j++) {
                lower[row + unknowns[j]] += weight;
            }
        }
    }

    /** Ends the observations, and writes each unknown's code. */
    void solve(Grids grids, int[] codes) {
        factor();
        for (int i = size - 1; i >= 0; i--) {
            double wanted = right[i] * lower[i * size + i];
            for (int k = i + 1; k < size; k++) {
                wanted -= lower[k * size + i] * rounded[k];
            }
            codes[i] = grids.nearestCode(i, wanted);
            rounded[i] = grids.value(i, codes[i]);
        }
    }

    /** Replaces the normal equations A x = b by L and L⁻¹b, with A = L D Lᵀ. The place of L's unit diagonal holds D⁻¹. */
    private void factor() {
        double ridge = Math.max(Double.MIN_NORMAL, PULL_TO_ZERO_SHARE * totalWeight);
        // Column by column, since the updates of one step do not wait for each other.
        for (int k = 0; k < size; k++) {
            double inverse = 1 / (lower[k * size + k] + ridge);
            lower[k * size + k] = inverse;
            for (int i = k + 1; i < size; i++) {
                column[i] = lower[i * size + k];
                double multiple = column[i] * inverse;
                lower[i * size + k] = multiple;
                right[i] -= multiple * right[k];
                for (int j = k + 1; j <= i; j++) {
                    lower[i * size + j] -= multiple * column[j];
                }
            }
        }
    }
}
