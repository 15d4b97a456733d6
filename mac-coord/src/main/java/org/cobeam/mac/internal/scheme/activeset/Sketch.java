package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.mac.Message;
import org.cobeam.phy.LocalView;

/**
 * The coordinator's picture of one cell, from a report of few bits. The SLNR of the cell's user u in a set S is taken as
 * guess(u, S) × level(u) × Π relief(v), over other cells' users v that are off, times a bonus if S is so small that every
 * beam can null all of it.
 */
final class Sketch {
    private final Guess guess = new Guess();
    private final SketchLayout layout = new SketchLayout();
    private double[] factors = new double[0];

    /** Reads what {@link SketchWriter} wrote. */
    void read(LocalView view, UserSet pool, int budgetBits, Message message) {
        int cell = message.from();
        guess.load(view, cell);
        layout.plan(view, cell, pool, guess, budgetBits);
        if (factors.length < layout.terms()) {
            factors = new double[layout.terms()];
        }
        for (int term = 0; term < layout.terms(); term++) {
            factors[term] = Math.exp(layout.value(term, (int) message.read(layout.bits(term))));
        }
    }

    /** Returns the weighted sum of the rates of the cell's users in a set, who number {@code streams}. */
    double score(LocalView view, UserSet set, int streams, double[] weights) {
        int levels = layout.levels();
        double common = set.size() <= view.antennas() ? factors[levels] : 1;
        for (int term = levels + 1; term < layout.terms(); term++) {
            common *= set.has(layout.user(term)) ? 1 : factors[term];
        }
        double score = 0;
        for (int term = 0; term < levels; term++) {
            int user = layout.user(term);
            if (set.has(user)) {
                score += weights[user] * view.rate(common * factors[term] * guess.slnr(user, set, streams));
            }
        }
        return score;
    }
}
