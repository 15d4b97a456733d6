package org.cobeam.mac.internal.scheme.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Sketch} of one cell says about a list of candidates: a row for each own user in each, with its guess and the
 * terms that apply to it. All of that is slow knowledge, so the rows are kept while the plan stays the same.
 */
final class SketchRows {

    // For each row.
    int[] candidates = new int[0];
    int[] users = new int[0];
    int[] setSizes = new int[0];
    double[] guesses = new double[0];

    /** Each row's terms in rising order, from its entry here up to the next row's. */
    int[] firstTerms = new int[1];

    int[] terms = new int[0];
    int count;

    private final UserSet set = new UserSet();

    // What the rows were made for. The fewest users are those of an exhaustive list of the plan's pool, or else −1.
    private @Nullable SketchPlan listedPlan;
    private long listedEdition;
    private int listedFewest;

    /** Makes the rows of candidates within a plan's pool, unless they are the last call's. */
    @SuppressWarnings("ReferenceEquality") // A plan changes, so only the same one can vouch for its edition.
    void list(SketchPlan plan, Subsets list, int antennas) {
        int fewest = list.exhaustive() && list.pool().sameAs(plan.pool) ? list.fewest() : -1;
        if (fewest >= 0 && fewest == listedFewest && plan == listedPlan && plan.edition == listedEdition) {
            return;
        }
        listedPlan = plan;
        listedEdition = plan.edition;
        listedFewest = fewest;
        SketchLayout layout = plan.layout;
        makeRoom(list.count() * layout.levels());
        count = 0;
        for (int index = 0; index < list.count(); index++) {
            list.load(index, set);
            int streams = set.countFrom(plan.firstOwn, plan.owns);
            for (int level = 0; level < layout.levels(); level++) {
                if (set.has(layout.user(level))) {
                    add(plan, index, level, streams, set.size() <= antennas);
                }
            }
        }
    }

    private void add(SketchPlan plan, int candidate, int level, int streams, boolean nulled) {
        SketchLayout layout = plan.layout;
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
        guesses[count] = plan.guess.slnr(layout.user(level), set, streams);
        firstTerms[++count] = end;
    }

    /** Rows for each cell. They are large, so all subbands and rounds of a run share them. */
    static final class OfCells {
        private final List<SketchRows> rows = new ArrayList<>();

        SketchRows of(int cell) {
            while (rows.size() <= cell) {
                rows.add(new SketchRows());
            }
            return rows.get(cell);
        }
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
