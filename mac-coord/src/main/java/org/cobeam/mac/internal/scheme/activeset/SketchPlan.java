package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.phy.LocalView;

/** What the two ends of one cell's {@link Sketch} derive alike from slow knowledge. It is kept while users and gains stay the same. */
final class SketchPlan {
    final Guess guess = new Guess();
    final SketchLayout layout = new SketchLayout();
    final UserSet pool = new UserSet();
    int firstOwn;
    int owns;

    /** Rises whenever the plan changes. */
    long edition;

    private int budgetBits;

    void update(LocalView view, int cell, UserSet newPool, int newBudgetBits) {
        if (guess.load(view, cell)
                && pool.sameAs(newPool)
                && budgetBits == newBudgetBits
                && firstOwn == view.firstUser(cell)
                && owns == view.userCount(cell)) {
            return;
        }
        pool.setTo(newPool);
        budgetBits = newBudgetBits;
        firstOwn = view.firstUser(cell);
        owns = view.userCount(cell);
        layout.plan(view, cell, pool, guess, budgetBits);
        edition++;
    }
}
