package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.Vectors;

/**
 * The SLNR of one cell's users in every candidate set S: βᵤ·hᵤᴴ(Σ βⱼhⱼhⱼᴴ + m·I)⁻¹hᵤ, with the sum over S less u, m the
 * cell's users in S, and β the {@link LocalView#leakageWeight}. It is the user's SINR in the dual uplink.
 */
final class SetSlnr {
    private final int width;
    private final LeakageSolver solver;
    private final UserSet set = new UserSet();
    private final int[] positions = new int[Subsets.EXHAUSTIVE_USERS];
    private final double[] byMask = new double[1 << Subsets.EXHAUSTIVE_USERS];
    // For each depth of the search, the pool's channels whitened by the users taken so far; the own user is last.
    private final double[][] whitened;
    private double[] weights = new double[0];
    private double[] weightsInSet = new double[0];
    private double[] slnrs = new double[0];
    private int first;
    private int own;
    private int last;
    private int fewest;

    SetSlnr(int antennas) {
        width = ChannelLayout.width(antennas);
        solver = new LeakageSolver(antennas);
        whitened = new double[Subsets.EXHAUSTIVE_USERS][Subsets.EXHAUSTIVE_USERS * width];
    }

    void compute(LocalView view, Subsets candidates) {
        first = view.firstUser(view.cell());
        own = view.userCount(view.cell());
        if (weights.length < view.users()) {
            weights = new double[view.users()];
            weightsInSet = new double[view.users()];
        }
        if (slnrs.length < candidates.count() * own) {
            slnrs = new double[candidates.count() * own];
        }
        for (int user = 0; user < view.users(); user++) {
            weights[user] = view.leakageWeight(user);
        }
        if (candidates.exhaustive() && candidates.pool().streams(view, view.cell()) == 1) {
            computeNested(view.channels().data, candidates);
        } else {
            computeEach(view, candidates);
        }
    }

    /** Returns the SLNR of an own user in a candidate that holds it. */
    double of(int candidate, int user) {
        return slnrs[candidate * own + user - first];
    }

    private void computeEach(LocalView view, Subsets candidates) {
        double[] channels = view.channels().data;
        for (int index = 0; index < candidates.count(); index++) {
            candidates.load(index, set);
            int streams = set.streams(view, view.cell());
            for (int user = 0; user < view.users(); user++) {
                weightsInSet[user] = set.has(user) ? weights[user] : 0;
            }
            for (int user = first; user < first + own; user++) {
                if (set.has(user)) {
                    solver.factor(channels, view.users(), user, weightsInSet, streams);
                    slnrs[index * own + user - first] =
                            weights[user] * solver.whiten(channels, user * width, whitened[0], 0);
                }
            }
        }
    }

    /** For a cell with one user: each set costs one step from a set with one user less. */
    private void computeNested(double[] channels, Subsets candidates) {
        UserSet pool = candidates.pool();
        last = pool.size() - 1;
        fewest = candidates.fewest();
        for (int i = 0, others = 0; i <= last; i++) {
            int user = pool.member(i);
            int row = user >= first && user < first + own ? last : others++;
            positions[row] = i;
            double scale = Math.sqrt(weights[user]);
            for (int k = 0; k < width; k++) {
                whitened[0][row * width + k] = scale * channels[user * width + k];
            }
        }
        descend(0, 0, 1 << positions[last]);
        int stream = pool.member(positions[last]) - first;
        for (int index = 0; index < candidates.count(); index++) {
            slnrs[index * own + stream] = byMask[candidates.mask(index)];
        }
    }

    private void descend(int depth, int from, int mask) {
        byMask[mask] = Vectors.power(whitened[depth], last * width, width);
        for (int row = from; row < last && 1 + depth + last - row >= fewest; row++) {
            whiten(whitened[depth], row, whitened[depth + 1]);
            descend(depth + 1, row + 1, mask | 1 << positions[row]);
        }
    }

    /**
     * Multiplies the rows after row a by (I + aaᴴ)^(−1/2) = I − aaᴴ / (r² + r), with r² = 1 + ‖a‖². Working on
     * amplitudes keeps the digits that a Gram matrix would lose at high SNR.
     */
    private void whiten(double[] rows, int row, double[] out) {
        int pivot = row * width;
        double squared = 1 + Vectors.power(rows, pivot, width);
        double factor = 1 / (squared + Math.sqrt(squared));
        for (int at = pivot + width; at <= last * width; at += width) {
            double re = 0;
            double im = 0;
            for (int k = 0; k < width; k += 2) {
                re += rows[pivot + k] * rows[at + k] + rows[pivot + k + 1] * rows[at + k + 1];
                im += rows[pivot + k] * rows[at + k + 1] - rows[pivot + k + 1] * rows[at + k];
            }
            re *= factor;
            im *= factor;
            for (int k = 0; k < width; k += 2) {
                out[at + k] = rows[at + k] - (rows[pivot + k] * re - rows[pivot + k + 1] * im);
                out[at + k + 1] = rows[at + k + 1] - (rows[pivot + k] * im + rows[pivot + k + 1] * re);
            }
        }
    }
}
