package org.cobeam.mac.internal.scheme.activeset;

import java.util.Arrays;
import org.cobeam.phy.LocalView;

/**
 * What a {@link Sketch} of one cell says about a list of candidates: a row for each own user in each, with its guess and the
 * terms that apply to it. All of that is slow knowledge, so the rows are kept while users and gains stay the same.
 */
final class SketchRows {
    final SketchLayout layout = new SketchLayout();

    // For each row.
    int[] candidates = new int[0];
    int[] users = new int[0];
    int[] setSizes = new int[0];
    double[] guesses = new double[0];

    /** Each row's terms in rising order, from its entry here up to the next row's. */
    int[] firstTerms = new int[1];

    int[] terms = new int[0];
    int count;

    private final Guess guess = new Guess();
    private final UserSet pool = new UserSet();
    private final UserSet set = new UserSet();
    private int firstOwn;
    private int owns;
    private int budgetBits;

    /** The fewest users of the exhaustive list of the pool that the rows are for; −1 if they are for none. */
    private int listedFewest = -1;

    /** Lays out a cell's terms. */
    void plan(LocalView view, int cell, UserSet newPool, int newBudgetBits) {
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
        listedFewest = -1;
    }

    /** Makes the rows of candidates within the planned pool. */
    void list(Subsets list, int antennas) {
        int fewest = list.exhaustive() && list.pool().sameAs(pool) ? list.fewest() : -1;
        if (fewest >= 0 && fewest == listedFewest) {
            return;
        }
        listedFewest = fewest;
        makeRoom(list.count() * layout.levels());
        count = 0;
        for (int index = 0; index < list.count(); index++) {
            list.load(index, set);
            int streams = set.countFrom(firstOwn, owns);
            for (int level = 0; level < layout.levels(); level++) {
                if (set.has(layout.user(level))) {
                    add(index, level, streams, set.size() <= antennas);
                }
            }
        }
    }

    private void add(int candidate, int level, int streams, boolean nulled) {
        int end = firstTerms[count];
        if (terms.length < end + layout.terms()) {
            terms = Arrays.copyOf(terms, 2 * (end + layout.terms()));
        }
        terms[end++] = level;
        if (nulled) {
            terms[end++] = layout.levels();
        }
        for (int term = layout.levels() + 1; term < layout.terms(); term++) {
            terms[end] = term;
            end += 1 - set.bit(layout.user(term));
        }
        candidates[count] = candidate;
        users[count] = layout.user(level);
        setSizes[count] = set.size();
        guesses[count] = guess.slnr(layout.user(level), set, streams);
        firstTerms[++count] = end;
    }

    private void makeRoom(int rows) {
        if (users.length < rows) {
            candidates = new int[rows];
            users = new int[rows];
            setSizes = new int[rows];
            guesses = new double[rows];
            firstTerms = new int[rows + 1];
        }
    }
}
