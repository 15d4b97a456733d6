package org.cobeam.phy.spi.beam;

import org.cobeam.phy.spi.ChannelLayout;

/**
 * One user's beam gain |hᴴw|², ‖w‖ = 1, for every set A of other users that the beam avoids, by nested Schur
 * complements of the cell's Gram matrix G.
 *
 * <p>With c(σ) = Gₘₘ − gᴴ(G<sub>A</sub> + σI)⁻¹g, the exact null-space beam has gain c(0). The regularised beam
 * (Σ hhᴴ + σI)⁻¹h has gain c² / (c − σ·dc/dσ), so the derivative is carried through the same recursion.
 */
public final class SubsetGains {
    // G squares the condition number. Below these shares of the diagonal, too few digits are left.
    private static final double SMALLEST_PIVOT_SHARE = 1e-4;
    private static final double SMALLEST_GAIN_SHARE = 1e-7;

    private final int width;
    private double[] gram = new double[0];
    private double[] diagonal = new double[0];
    // A packed lower triangle for each depth, with the beam's own user last.
    private double[][] values = new double[0][];
    private double[][] slopes = new double[0][];
    private int users;
    private double shift;
    private int[] positions = new int[0];
    private int[] shortfall = new int[0];
    private int deepest;
    private double[] gains = new double[0];
    private boolean accurate;

    public SubsetGains(int antennas) {
        width = ChannelLayout.width(antennas);
    }

    /** Takes a cell's channels, [user][antenna]. */
    public void load(double[] channels, int userCount) {
        users = userCount;
        if (diagonal.length < users) {
            gram = new double[row(users)];
            diagonal = new double[users];
            shortfall = new int[users];
            values = new double[Math.min(users, width / 2)][row(users)];
            slopes = new double[values.length][row(users)];
        }
        for (int i = 0, at = 0; i < users * width; i += width) {
            for (int j = 0; j <= i; j += width, at += 2) {
                Vectors.product(channels, i, channels, j, width, gram, at);
            }
        }
    }

    /**
     * Writes the gains of all sets of the wanted sizes, each size in lexicographic order.
     *
     * @param noise σ; 0 for exact nulling
     * @param firstPositions for each size |A| below min(users, antennas), where its gains begin in {@code out}, or −1
     *     if it is not wanted; the call advances them
     * @return false if the channels are too ill-conditioned for this method, so that {@code out} is not to be trusted
     */
    public boolean compute(int user, double noise, int[] firstPositions, double[] out) {
        shift = noise;
        positions = firstPositions;
        gains = out;
        accurate = true;
        deepest = -1;
        for (int size = Math.min(users, width / 2) - 1; size >= 0; size--) {
            if (positions[size] >= 0) {
                deepest = Math.max(deepest, size);
                shortfall[size] = 0;
            } else if (deepest >= 0) {
                shortfall[size] = shortfall[size + 1] + 1;
            }
        }
        if (deepest >= 0) {
            arrange(user);
            descend(0, 0);
        }
        return accurate;
    }

    private static int row(int index) {
        return index * (index + 1);
    }

    private void arrange(int user) {
        double[] top = values[0];
        int last = users - 1;
        for (int i = 0; i < users; i++) {
            int from = i == last ? user : i < user ? i : i + 1;
            for (int j = 0; j < i; j++) {
                int other = j < user ? j : j + 1;
                int source = from > other ? row(from) + 2 * other : row(other) + 2 * from;
                top[row(i) + 2 * j] = gram[source];
                top[row(i) + 2 * j + 1] = from > other ? gram[source + 1] : -gram[source + 1];
            }
            diagonal[i] = gram[row(from) + 2 * from];
            top[row(i) + 2 * i] = diagonal[i] + (i == last ? 0 : shift);
            slopes[0][row(i) + 2 * i] = i == last ? 0 : 1;
        }
    }

    private void descend(int depth, int first) {
        double[] value = values[depth];
        int last = users - 1;
        int corner = row(last) + 2 * last;
        emit(depth, value[corner], slopes[depth][corner]);
        int end = depth == deepest ? 0 : last - shortfall[depth + 1];
        for (int k = first; k < end; k++) {
            double pivot = value[row(k) + 2 * k];
            accurate &= pivot > SMALLEST_PIVOT_SHARE * diagonal[k];
            if (depth + 1 == deepest || k + 1 == last) {
                emitLeaf(depth, k, 1 / pivot);
            } else if (depth + 2 == deepest) {
                emitLeaf(depth, k, 1 / pivot);
                emitNextLeaves(depth, k, 1 / pivot);
            } else {
                eliminate(depth, k, 1 / pivot);
                descend(depth + 1, k + 1);
            }
        }
    }

    /** A set that will not grow needs only the own user's entry. */
    private void emitLeaf(int depth, int k, double inversePivot) {
        double[] value = values[depth];
        double[] slope = slopes[depth];
        int own = row(users - 1);
        int corner = own + 2 * (users - 1);
        double re = value[own + 2 * k] * inversePivot;
        double im = value[own + 2 * k + 1] * inversePivot;
        emit(
                depth + 1,
                value[corner] - (re * value[own + 2 * k] + im * value[own + 2 * k + 1]),
                shift == 0 ? 0 : diagonalSlope(slope, corner, own + 2 * k, re, im, slope[row(k) + 2 * k]));
    }

    /** Most sets are user k and one more. They need only the diagonal and the own user's row of {@link #eliminate}, and store nothing. */
    private void emitNextLeaves(int depth, int k, double inversePivot) {
        double[] value = values[depth];
        double[] slope = slopes[depth];
        int own = row(users - 1);
        int corner = own + 2 * (users - 1);
        double re = value[own + 2 * k] * inversePivot;
        double im = value[own + 2 * k + 1] * inversePivot;
        double complement = value[corner] - (re * value[own + 2 * k] + im * value[own + 2 * k + 1]);
        double pivotSlope = slope[row(k) + 2 * k];
        double ownSlope = diagonalSlope(slope, corner, own + 2 * k, re, im, pivotSlope);
        double restRe = (slope[own + 2 * k] - re * pivotSlope) * inversePivot;
        double restIm = (slope[own + 2 * k + 1] - im * pivotSlope) * inversePivot;
        for (int j = k + 1, at = row(j); j < users - 1; j++, at += 2 * j) {
            int column = at + 2 * k;
            double columnRe = value[column];
            double columnIm = value[column + 1];
            double pivot = value[at + 2 * j] - (columnRe * columnRe + columnIm * columnIm) * inversePivot;
            accurate &= pivot > SMALLEST_PIVOT_SHARE * diagonal[j];
            double entryRe = value[own + 2 * j] - (re * columnRe + im * columnIm);
            double entryIm = value[own + 2 * j + 1] - (im * columnRe - re * columnIm);
            double inverse = 1 / pivot;
            double share = (entryRe * entryRe + entryIm * entryIm) * inverse;
            double leafSlope = 0;
            if (shift > 0) {
                double slopeRe = slope[own + 2 * j]
                        - (re * slope[column] + im * slope[column + 1])
                        - (restRe * columnRe + restIm * columnIm);
                double slopeIm = slope[own + 2 * j + 1]
                        - (im * slope[column] - re * slope[column + 1])
                        - (restIm * columnRe - restRe * columnIm);
                double nextPivotSlope = diagonalSlope(
                        slope, at + 2 * j, column, columnRe * inversePivot, columnIm * inversePivot, pivotSlope);
                leafSlope = ownSlope + (share * nextPivotSlope - 2 * (entryRe * slopeRe + entryIm * slopeIm)) * inverse;
            }
            emit(depth + 2, complement - share, leafSlope);
        }
    }

    /** With lᵢ = Mᵢₖ / Mₖₖ and D = dM/dσ: Mᵢⱼ ← Mᵢⱼ − lᵢ·conj(Mⱼₖ), and Dᵢⱼ ← Dᵢⱼ − lᵢ·conj(Dⱼₖ) − (Dᵢₖ − lᵢDₖₖ)·conj(lⱼ). */
    private void eliminate(int depth, int k, double inversePivot) {
        double[] value = values[depth];
        double[] next = values[depth + 1];
        double[] slope = slopes[depth];
        double[] nextSlope = slopes[depth + 1];
        double pivotSlope = slope[row(k) + 2 * k];

        for (int i = k + 1, at = row(i); i < users; i++, at += 2 * i) {
            double re = value[at + 2 * k] * inversePivot;
            double im = value[at + 2 * k + 1] * inversePivot;
            next[at + 2 * i] = value[at + 2 * i] - (re * value[at + 2 * k] + im * value[at + 2 * k + 1]);
            if (shift > 0) {
                nextSlope[at + 2 * i] = diagonalSlope(slope, at + 2 * i, at + 2 * k, re, im, pivotSlope);
            }

            double restRe = (slope[at + 2 * k] - re * pivotSlope) * inversePivot;
            double restIm = (slope[at + 2 * k + 1] - im * pivotSlope) * inversePivot;
            for (int j = k + 1, column = row(j) + 2 * k; j < i; j++, column += 2 * j) {
                double columnRe = value[column];
                double columnIm = value[column + 1];
                next[at + 2 * j] = value[at + 2 * j] - (re * columnRe + im * columnIm);
                next[at + 2 * j + 1] = value[at + 2 * j + 1] - (im * columnRe - re * columnIm);
                if (shift > 0) {
                    nextSlope[at + 2 * j] = slope[at + 2 * j]
                            - (re * slope[column] + im * slope[column + 1])
                            - (restRe * columnRe + restIm * columnIm);
                    nextSlope[at + 2 * j + 1] = slope[at + 2 * j + 1]
                            - (im * slope[column] - re * slope[column + 1])
                            - (restIm * columnRe - restRe * columnIm);
                }
            }
        }
    }

    /** Returns Dᵢᵢ − 2·Re(lᵢ·conj(Dᵢₖ)) + |lᵢ|²·Dₖₖ. */
    private static double diagonalSlope(
            double[] slope, int diagonal, int column, double re, double im, double pivotSlope) {
        return slope[diagonal] - 2 * (re * slope[column] + im * slope[column + 1]) + (re * re + im * im) * pivotSlope;
    }

    private void emit(int size, double complement, double slope) {
        if (positions[size] >= 0) {
            double beamPower = shift > 0 ? complement - shift * slope : complement;
            accurate &= beamPower > SMALLEST_GAIN_SHARE * diagonal[users - 1];
            gains[positions[size]++] = shift > 0 ? complement * (complement / beamPower) : complement;
        }
    }
}
