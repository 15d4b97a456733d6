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
            double wanted = right[i];
            for (int k = i + 1; k < size; k++) {
                wanted -= lower[k * size + i] * rounded[k];
            }
            codes[i] = grids.nearestCode(i, wanted * lower[i * size + i]);
            rounded[i] = grids.value(i, codes[i]);
        }
    }

    /** Replaces the normal equations A x = b by L and L⁻¹b, with A = L Lᵀ. The diagonal is kept inverted. */
    private void factor() {
        double ridge = Math.max(Double.MIN_NORMAL, PULL_TO_ZERO_SHARE * totalWeight);
        for (int i = 0; i < size; i++) {
            int row = i * size;
            for (int j = 0; j <= i; j++) {
                double entry = lower[row + j];
                for (int k = 0; k < j; k++) {
                    entry -= lower[row + k] * lower[j * size + k];
                }
                if (j < i) {
                    lower[row + j] = entry * lower[j * size + j];
                    right[i] -= lower[row + j] * right[j];
                } else {
                    lower[row + i] = 1 / Math.sqrt(entry + ridge);
                }
            }
            right[i] *= lower[row + i];
        }
    }
}
