package org.cobeam.mac.internal.activeset;

import java.util.Objects;
import org.cobeam.phy.LocalView;

/** One exchange of reports within a round: who is still on, how many must stay on, and which form the reports take. */
final class Stage {
    private final ActiveSet options;
    private final UserSet pool = new UserSet();
    private int number;
    private int count;
    private int budgetBits;
    private int fewestInTheEnd;

    Stage(ActiveSet options) {
        this.options = options;
    }

    /** Becomes the first stage, with everyone on. */
    void begin(LocalView view) {
        pool.setToAll(view.users());
        number = 0;
        budgetBits = Objects.requireNonNullElse(options.budget(), Integer.MAX_VALUE);
        // Muting without knowing the weights could starve a user.
        fewestInTheEnd = ShortWeights.fit(view, budgetBits) ? options.fewestOn(view) : view.users();
        count = Math.min(Objects.requireNonNullElse(options.rounds(), 1), view.users() - fewestInTheEnd);
    }

    /** Moves on to a later stage. The caller then fills {@link #pool}. */
    void advanceTo(int later) {
        number = later;
    }

    UserSet pool() {
        return pool;
    }

    int number() {
        return number;
    }

    int budgetBits() {
        return budgetBits;
    }

    /** Tells whether there is more than one candidate. If not, messages are empty. */
    boolean hasChoice() {
        return count > 0;
    }

    /** Tells whether cells report each candidate's score, rather than a {@link Sketch}. */
    boolean isExact() {
        return options.budget() == null && (options.rounds() == null || pool.size() <= Candidates.EXHAUSTIVE_USERS);
    }

    /** Returns the size of the smallest candidate. Sketched stages share out the way down evenly. */
    int fewest() {
        if (isExact()) {
            return fewestInTheEnd;
        }
        return pool.size() + Math.floorDiv(fewestInTheEnd - pool.size(), count - number);
    }

    /** Returns a cell's bits for this stage's sketch: an equal share of what its weights leave. */
    int sketchBits(LocalView view, int cell) {
        return (budgetBits - ShortWeights.bits(view, cell, budgetBits)) / count;
    }

    /** Tells whether a winner of this size ends the round: it is as small as allowed, or smaller ones lost to it. */
    boolean endsWith(int size) {
        if (size == fewestInTheEnd) {
            return true;
        }
        return isExact() ? pool.size() <= Candidates.EXHAUSTIVE_USERS || size == pool.size() : size > fewest();
    }
}
