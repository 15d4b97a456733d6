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
            for (int j = 0; j <= i; j += width) {
                double re = 0;
                double im = 0;
                for (int k = 0; k < width; k += 2) {
                    re += channels[i + k] * channels[j + k] + channels[i + k + 1] * channels[j + k + 1];
                    im += channels[i + k] * channels[j + k + 1] - channels[i + k + 1] * channels[j + k];
                }
                gram[at++] = re;
                gram[at++] = im;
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
        if (positions[depth] >= 0) {
            emit(depth, value[corner], slopes[depth][corner]);
        }
        if (depth == deepest) {
            return;
        }
        for (int k = first; k < last - shortfall[depth + 1]; k++) {
            double pivot = value[row(k) + 2 * k];
            accurate &= pivot > SMALLEST_PIVOT_SHARE * diagonal[k];
            // A set that will not grow needs only the own user's entry.
            int from = depth + 1 == deepest ? last : k + 1;
            eliminate(value, values[depth + 1], k, from, 1 / pivot);
            if (shift > 0) {
                eliminateSlopes(depth, k, from, 1 / pivot);
            }
            if (from == last) {
                emit(depth + 1, values[depth + 1][corner], slopes[depth + 1][corner]);
            } else {
                descend(depth + 1, k + 1);
            }
        }
    }

    private void eliminate(double[] value, double[] next, int k, int from, double inversePivot) {
        for (int i = from; i < users; i++) {
            int at = row(i);
            double re = value[at + 2 * k] * inversePivot;
            double im = value[at + 2 * k + 1] * inversePivot;
            for (int j = from, column = row(from) + 2 * k; j <= i; j++, column += 2 * j) {
                next[at + 2 * j] = value[at + 2 * j] - (re * value[column] + im * value[column + 1]);
                next[at + 2 * j + 1] = value[at + 2 * j + 1] - (im * value[column] - re * value[column + 1]);
            }
        }
    }

    /** With lᵢ = Mᵢₖ / Mₖₖ and D = dM/dσ: Dᵢⱼ ← Dᵢⱼ − lᵢ·conj(Dⱼₖ) − (Dᵢₖ − lᵢDₖₖ)·conj(lⱼ). */
    private void eliminateSlopes(int depth, int k, int from, double inversePivot) {
        double[] value = values[depth];
        double[] slope = slopes[depth];
        double[] next = slopes[depth + 1];
        double pivotSlope = slope[row(k) + 2 * k];
        for (int i = from; i < users; i++) {
            int at = row(i);
            double re = value[at + 2 * k] * inversePivot;
            double im = value[at + 2 * k + 1] * inversePivot;
            double restRe = (slope[at + 2 * k] - re * pivotSlope) * inversePivot;
            double restIm = (slope[at + 2 * k + 1] - im * pivotSlope) * inversePivot;
            for (int j = from, column = row(from) + 2 * k; j <= i; j++, column += 2 * j) {
                next[at + 2 * j] = slope[at + 2 * j]
                        - (re * slope[column] + im * slope[column + 1])
                        - (restRe * value[column] + restIm * value[column + 1]);
                next[at + 2 * j + 1] = slope[at + 2 * j + 1]
                        - (im * slope[column] - re * slope[column + 1])
                        - (restIm * value[column] - restRe * value[column + 1]);
            }
        }
    }

    private void emit(int size, double complement, double slope) {
        if (positions[size] >= 0) {
            double beamPower = shift > 0 ? complement - shift * slope : complement;
            accurate &= beamPower > SMALLEST_GAIN_SHARE * diagonal[users - 1];
            gains[positions[size]++] = shift > 0 ? complement * (complement / beamPower) : complement;
        }
    }
}
