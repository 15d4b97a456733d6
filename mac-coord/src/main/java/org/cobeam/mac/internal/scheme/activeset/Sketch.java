package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.mac.Message;
import org.cobeam.phy.LocalView;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's picture of one cell, from a report of few bits. The SLNR of the cell's user u in a set S is taken as
 * guess(u, S) × level(u) × Π relief(v), over other cells' users v that are off, times a bonus if S is so small that every
 * beam can null all of it.
 */
final class Sketch {
    private final SketchPlan plan = new SketchPlan();
    private double[] factors = new double[0];

    /** Reads what {@link SketchWriter} wrote. */
    void read(LocalView view, UserSet pool, int budgetBits, Message message) {
        plan.update(view, message.from(), pool, budgetBits);
        SketchLayout layout = plan.layout;
        if (factors.length < layout.terms()) {
            factors = new double[layout.terms()];
        }
        for (int term = 0; term < layout.terms(); term++) {
            factors[term] = layout.factor(term, (int) message.read(layout.bits(term)));
        }
    }

    /**
     * Adds the rates of the cell's users to each candidate's score.
     *
     * @param products null for a weighted sum; else scores are these products, and all weights 1
     */
    void addRates(
            LocalView view,
            Subsets candidates,
            SketchRows rows,
            double[] weights,
            @Nullable RateProduct products,
            double[] scores) {
        rows.list(plan, candidates, view.antennas());
        int[] terms = rows.terms;
        for (int row = 0, at = 0; row < rows.count; row++) {
            double slnr = rows.guesses[row];
            for (int end = rows.firstTerms[row + 1]; at != end; at++) {
                slnr *= factors[terms[at]];
            }
            int index = rows.candidates[row];
            scores[index] = products == null
                    ? scores[index] + weights[rows.users[row]] * view.rate(slnr)
                    : products.add(scores[index], slnr);
        }
    }
}
