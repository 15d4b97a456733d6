package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.SubsetSlnrs;
import org.cobeam.phy.spi.beam.Vectors;

/**
 * The SLNR of one cell's users in every candidate set S: βᵤ·hᵤᴴ(Σ βⱼhⱼhⱼᴴ + m·I)⁻¹hᵤ, with the sum over S less u, m the
 * cell's users in S, and β the {@link LocalView#leakageWeight}. It is the user's SINR in the dual uplink.
 */
final class SetSlnr {

    private final int width;
    private final LeakageSolver solver;
    private final UserSet set = new UserSet();
    private final SubsetSlnrs subsets;
    private final double[] byOthers = new double[1 << (Subsets.EXHAUSTIVE_USERS - 1)];
    // For each depth of the search, the pool's channels whitened by the users taken so far; the own user is first.
    private final double[][] whitened;
    private double[] weights = new double[0];
    private double[] weightsInSet = new double[0];
    private double[] slnrs = new double[0];
    private int first;
    private int own;
    private int fewestOthers;

    SetSlnr(int antennas) {
        width = ChannelLayout.width(antennas);
        solver = new LeakageSolver(antennas);
        subsets = new SubsetSlnrs(antennas, Subsets.EXHAUSTIVE_USERS);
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
        int position = 0;
        int stream = 0;
        for (int i = 0, others = 0, user = pool.next(0); user >= 0; i++, user = pool.next(user + 1)) {
            boolean isOwn = user >= first && user < first + own;
            position = isOwn ? i : position;
            stream = isOwn ? user - first : stream;
            int at = isOwn ? 0 : ++others * width;
            System.arraycopy(channels, user * width, whitened[0], at, width);
            if (weights[user] != 1) {
                Vectors.scale(Math.sqrt(weights[user]), whitened[0], at, width);
            }
        }
        fewestOthers = candidates.fewest() - 1;
        if (!subsets.compute(whitened[0], pool.size(), fewestOthers, byOthers)) {
            descend(0, pool.size() - 1, 0);
        }
        int below = (1 << position) - 1;
        for (int index = 0; index < candidates.count(); index++) {
            int mask = candidates.mask(index);
            slnrs[index * own + stream] = byOthers[(mask & below) | (mask >>> 1 & ~below)];
        }
    }

    /** The slower way, on amplitudes, which keeps the digits that a Gram matrix loses at high SNR. */
    private void descend(int depth, int others, int set) {
        byOthers[set] = Vectors.power(whitened[depth], 0, width);
        for (int row = others; row > 0 && depth + row >= fewestOthers; row--) {
            whiten(whitened[depth], row, whitened[depth + 1]);
            descend(depth + 1, row - 1, set | 1 << (row - 1));
        }
    }

    /** Multiplies the rows before row a by (I + aaᴴ)^(−1/2) = I − aaᴴ / (r² + r), with r² = 1 + ‖a‖². */
    private void whiten(double[] rows, int row, double[] out) {
        int pivot = row * width;
        double squared = 1 + Vectors.power(rows, pivot, width);
        double factor = 1 / (squared + Math.sqrt(squared));
        for (int at = 0; at < pivot; at += width) {
            Vectors.takeAlong(rows, pivot, factor, rows, at, width, out);
        }
    }
}
