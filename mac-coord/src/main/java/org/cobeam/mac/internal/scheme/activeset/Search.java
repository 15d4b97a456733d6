package org.cobeam.mac.internal.scheme.activeset;

/**
 * Seeks the best subset of a pool of n users, step by step. A small pool takes one step, over all subsets. A large one
 * turns off one user a step, all the way down, because the score often dips before its peak ({@link Phase#DESCENT}). It then
 * goes back to the best set that it passed and tries swaps ({@link Phase#SWAPS}). Of equal sets, the first listed wins.
 */
final class Search {
    static final int DONE = -1;

    private static final int MOST_SWAP_STEPS = 3;

    private final UserSet current = new UserSet();
    private final UserSet best = new UserSet();
    private double bestScore;

    /** What a step does. Only the step's number crosses the backhaul, so each cell works its phase out from that. */
    private enum Phase {
        ALL_SUBSETS,
        DESCENT,
        SWAPS;

        static Phase of(int step, int poolSize) {
            return poolSize <= Subsets.EXHAUSTIVE_USERS
                    ? ALL_SUBSETS
                    : step < firstSwapStep(poolSize) ? DESCENT : SWAPS;
        }
    }

    /** Lists the candidates of a step that starts from a set. That set comes first. */
    static void list(int step, UserSet pool, UserSet from, int fewest, Subsets out) {
        Phase phase = Phase.of(step, pool.size());
        if (phase == Phase.ALL_SUBSETS) {
            out.listSubsets(pool, fewest);
        } else {
            out.listNeighbours(phase == Phase.DESCENT ? from : pool, from, fewest);
        }
    }

    void begin(UserSet from) {
        current.setTo(from);
    }

    /** Returns the set that the next step starts from, or the result. */
    UserSet current() {
        return current;
    }

    /** Takes the scores of a step's candidates, and returns the next step or {@link #DONE}. */
    int advance(int step, int poolSize, Subsets candidates, double[] scores) {
        Phase phase = Phase.of(step, poolSize);
        boolean descending = phase == Phase.DESCENT;
        int winner = descending ? 1 : 0;
        for (int index = winner + 1; index < candidates.count(); index++) {
            winner = scores[index] > scores[winner] ? index : winner;
        }
        candidates.load(winner, current);
        if (!descending) {
            return phase == Phase.ALL_SUBSETS || winner == 0 || step + 1 == firstSwapStep(poolSize) + MOST_SWAP_STEPS
                    ? DONE
                    : step + 1;
        }
        if (step == 0) {
            candidates.load(0, best);
            bestScore = scores[0];
        }
        if (scores[winner] > bestScore) {
            best.setTo(current);
            bestScore = scores[winner];
        }
        if (current.size() > candidates.fewest()) {
            return step + 1;
        }
        current.setTo(best);
        return best.size() == poolSize ? DONE : firstSwapStep(poolSize);
    }

    /** A descent has fewer steps than the pool has users, so swap steps can be numbered from there. */
    private static int firstSwapStep(int poolSize) {
        return poolSize;
    }
}
