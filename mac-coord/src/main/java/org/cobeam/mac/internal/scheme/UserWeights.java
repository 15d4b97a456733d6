package org.cobeam.mac.internal.scheme;

import java.util.Arrays;

/** Reusable leakage weights, one for each user of a view. */
public final class UserWeights {
    private double[] weights = new double[0];

    /** Returns an array whose first {@code users} entries have one value. It is valid until the next call. */
    public double[] filled(int users, double value) {
        if (weights.length < users) {
            weights = new double[users];
        }
        Arrays.fill(weights, 0, users, value);
        return weights;
    }
}
