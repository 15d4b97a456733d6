package org.cobeam.phy.spi.beam;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.sums.RowSums;

/**
 * Finds beams in the users' dimension, for no more users than antennas: (Σ βⱼhⱼhⱼᴴ + σI)⁻¹hᵤ lies along Σ yⱼhⱼ, where
 * (G + diag(σ/β))·y = eᵤ and Gᵢⱼ = hᵢᴴhⱼ. The sum may hold the beam's own user, which changes only the length (Sherman and
 * Morrison), so a cell's streams share G, and with one σ its factor too. With σ = 0 it is the null-space beam.
 */
final class GramSolver {
    // Below these shares of their diagonal entries, pivots have too few digits left.
    private static final double LEAST_PIVOT_SHARE = 1e-8;
    private static final double LEAST_EXACT_PIVOT_SHARE = 1e-4;

    /** An own weight below this is replaced by 1, or the beam's length could underflow. */
    private static final double LEAST_OWN_WEIGHT = 1e-12;

    private static final int ROUNDED_LENGTH = 8;

    private final int width;
    private final Cholesky cholesky;
    private final int[] members;
    private final double[] shifts;
    private final double[] vectors;

    /** The same as [antenna][member], for many antennas only. */
    private final double[] transposed;

    private final RowSums sums;
    private final double[] gram;
    private final double[] factors;
    private int count;
    private double pivotShare;

    GramSolver(int antennas) {
        width = ChannelLayout.width(antennas);
        cholesky = new Cholesky(antennas);
        members = new int[antennas];
        shifts = new double[antennas];
        vectors = new double[antennas * width];
        gram = new double[antennas * width];
        factors = new double[width];
        transposed = new double[RowSums.isWide(antennas) ? vectors.length : 0];
        sums = RowSums.forAntennas(antennas);
    }

    /** Forgets the channels of the last calls. */
    void reset() {
        count = 0;
    }

    /**
     * Writes a user's beam, of any length, against the others with a positive weight.
     *
     * @return false if they are too many or too nearly dependent for this method
     */
    boolean solve(double[] channels, int users, int user, double[] weights, double noise, double[] out, int at) {
        int known = count;
        boolean factored = true;
        int own = 0;
        count = 0;
        for (int other = 0; other < users; other++) {
            if (other != user && !(weights[other] > 0)) {
                continue;
            }
            if (count == members.length) {
                reset();
                return false;
            }
            double shift = other != user || weights[user] >= LEAST_OWN_WEIGHT ? noise / weights[other] : noise;
            known = members[count] == other ? known : Math.min(known, count);
            factored &= shifts[count] == shift;
            own = other == user ? count : own;
            members[count] = other;
            shifts[count++] = shift;
        }
        if (count == 1) {
            System.arraycopy(channels, user * width, out, at, width);
            reset();
            return true;
        }
        if (known < count) {
            addRows(channels, known);
        }
        if (!factored || known != count) {
            pivotShare = cholesky.factor(gram, shifts, count);
        }
        if (!(pivotShare > (noise > 0 ? LEAST_PIVOT_SHARE : LEAST_EXACT_PIVOT_SHARE))) {
            return false;
        }
        Arrays.fill(factors, 0);
        factors[2 * own] = 1;
        cholesky.forward(factors, 0, own, count);
        cholesky.backward(factors, 0, count);
        sums.sum(factors, 0, 2 * count, vectors, 0, width, width, out, at);
        return true;
    }

    private void addRows(double[] channels, int firstRow) {
        for (int row = firstRow; row < count; row++) {
            System.arraycopy(channels, members[row] * width, vectors, row * width, width);
        }
        if (transposed.length == 0) {
            for (int row = firstRow * width; row < count * width; row += width) {
                for (int column = 0; column * width <= row; column++) {
                    Vectors.product(vectors, row, vectors, column * width, width, gram, row + 2 * column);
                }
            }
            return;
        }
        for (int row = firstRow; row < count; row++) {
            for (int i = 0, entry = 2 * row; i < width; i += 2, entry += width) {
                double re = vectors[row * width + i];
                double im = vectors[row * width + i + 1];
                transposed[entry] = re;
                transposed[entry + 1] = im;
                factors[i] = re;
                factors[i + 1] = -im;
            }
            // Whole vectors are quickest, and what lies above the diagonal is never read.
            int length = Math.min(width, (2 * row + ROUNDED_LENGTH) / ROUNDED_LENGTH * ROUNDED_LENGTH);
            sums.sum(factors, 0, width, transposed, 0, width, length, gram, row * width);
        }
    }
}
