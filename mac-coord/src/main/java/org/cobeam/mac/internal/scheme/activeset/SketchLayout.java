package org.cobeam.mac.internal.scheme.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.phy.LocalView;

/**
 * The terms of one cell's {@link Sketch}, their shares of the budget and their grids. The cell and the coordinator
 * derive it alike. Terms are natural logarithms of factors, in order of importance: a level for each own user, the
 * bonus, then a relief for each other user, loudest first. Terms that get no bits are zero.
 */
final class SketchLayout implements GridFit.Grids {
    private static final int MOST_BITS = 10;
    /** Fewer bits cannot hold zero and a value to each side of it. */
    private static final int FEWEST_BITS = 2;

    // The best uniform step for a normal law is close to 2.85 × 0.58^bits standard deviations (Max, 1960).
    private static final double STEP_SCALE = 2.85;
    private static final double STEP_RATIO = 0.58;

    // With large-scale gains the terms only correct the guess for fading. Without them they carry the whole SLNR.
    private static final Kinds WITH_GAINS = new Kinds(Kind.of(0, 0.7), Kind.of(0, 0.5), Kind.of(0, 0.45), 0);
    private static final Kinds WITHOUT_GAINS = new Kinds(Kind.of(4, 3.5), Kind.of(2.5, 1.8), Kind.of(0.8, 0.8), 2);

    private int[] termUsers = new int[0];
    private int[] bits = new int[0];
    private Grid[] grids = new Grid[0];
    private Kinds kinds = WITH_GAINS;
    private int levels;
    private int terms;

    /** The grids, by number of bits, of a term with a typical mean and standard deviation. */
    private record Kind(List<Grid> grids) {
        static Kind of(double mean, double deviation) {
            List<Grid> grids = new ArrayList<>(List.of(Grid.of(0, 1, 0)));
            for (int bits = 1; bits <= MOST_BITS; bits++) {
                double step = deviation * STEP_SCALE * Math.pow(STEP_RATIO, bits);
                grids.add(Grid.of(step * Math.floor(mean / step - (1 << bits) / 2.0 + 1), step, bits));
            }
            return new Kind(List.copyOf(grids));
        }
    }

    /** Whole multiples of a step, so that a term can be exactly zero. */
    @SuppressWarnings("ArrayRecordComponent") // Grids are never compared.
    private record Grid(double lowest, double step, double inverseStep, double[] factors) {
        static Grid of(double lowest, double step, int bits) {
            return new Grid(
                    lowest,
                    step,
                    1 / step,
                    IntStream.range(0, 1 << bits)
                            .mapToDouble(code -> Math.exp(lowest + code * step))
                            .toArray());
        }
    }

    private record Kinds(Kind level, Kind bonus, Kind relief, int extraLevelBits) {}

    void plan(LocalView view, int cell, UserSet pool, Guess guess, int budgetBits) {
        kinds = view.meanSnrKnown() ? WITH_GAINS : WITHOUT_GAINS;
        if (bits.length <= view.users()) {
            termUsers = new int[view.users() + 1];
            bits = new int[termUsers.length];
            grids = new Grid[termUsers.length];
        }
        levels = pool.streams(view, cell);
        terms = levels + 1;
        for (int rank = 0, own = 0; rank < view.users(); rank++) {
            int user = guess.userAtRank(rank);
            if (pool.has(user)) {
                termUsers[view.cellOf(user) == cell ? own++ : terms++] = user;
            }
        }
        share(budgetBits);
        while (terms > levels + 1 && bits[terms - 1] == 0) {
            terms--;
        }
        for (int term = 0; term < terms; term++) {
            grids[term] = grid(term);
        }
    }

    int terms() {
        return terms;
    }

    /** Returns the number of level terms, which is also the index of the bonus. */
    int levels() {
        return levels;
    }

    /** Returns the user of a level or a relief. */
    int user(int term) {
        return termUsers[term];
    }

    int bits(int term) {
        return bits[term];
    }

    @Override
    public int nearestCode(int term, double value) {
        Grid grid = grids[term];
        return Math.max(0, Math.min((1 << bits[term]) - 1, (int)
                Math.rint((value - grid.lowest()) * grid.inverseStep())));
    }

    @Override
    public double value(int term, int code) {
        Grid grid = grids[term];
        return grid.lowest() + code * grid.step();
    }

    /** Returns the factor whose logarithm a code stands for. */
    double factor(int term, int code) {
        return grids[term].factors()[code];
    }

    private Grid grid(int term) {
        Kind kind = term < levels ? kinds.level() : term == levels ? kinds.bonus() : kinds.relief();
        return kind.grids().get(bits[term]);
    }

    /** Deals the bits out in passes, so that terms differ by at most one bit, apart from the levels' head start. */
    private void share(int budgetBits) {
        Arrays.fill(bits, 0);
        int left = budgetBits;
        for (int pass = FEWEST_BITS - kinds.extraLevelBits(); pass <= MOST_BITS && left > 0; pass++) {
            for (int term = 0; term < terms; term++) {
                int wanted = Math.min(MOST_BITS, pass + (term < levels ? kinds.extraLevelBits() : 0));
                if (wanted >= FEWEST_BITS && wanted - bits[term] <= left) {
                    left -= wanted - bits[term];
                    bits[term] = wanted;
                }
            }
        }
    }
}
