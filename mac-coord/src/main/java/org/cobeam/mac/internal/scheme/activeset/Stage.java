package org.cobeam.mac.internal.scheme.activeset;

import java.util.Objects;
import org.cobeam.phy.LocalView;

/**
 * One trip of reports within a round. With exact scores a stage is one step of the {@link Search}. With sketches the
 * coordinator makes a whole search in each stage, and the stages share out the way down to the smallest set.
 */
final class Stage {
    private final ActiveSet options;
    private final UserSet everyone = new UserSet();
    private final UserSet on = new UserSet();
    private int number;
    private int sketchedStages;
    private int fewestInTheEnd;

    Stage(ActiveSet options) {
        this.options = options;
    }

    /** Becomes the first stage, with everyone on. */
    void begin(LocalView view) {
        everyone.setToAll(view.users());
        on.setTo(everyone);
        number = 0;
        // Muting without knowing the weights could starve a user.
        fewestInTheEnd = ShortWeights.fit(view, budgetBits()) ? options.fewestOn(view) : view.users();
        sketchedStages = Math.min(Objects.requireNonNullElse(options.rounds(), 1), view.users() - fewestInTheEnd);
    }

    /** Moves on to a later stage. The caller then fills {@link #on}. */
    void advanceTo(int later) {
        number = later;
    }

    /** Returns the set that the stage starts from; in the end, the decision. */
    UserSet on() {
        return on;
    }

    int number() {
        return number;
    }

    int budgetBits() {
        return options.budget() == null ? Integer.MAX_VALUE : options.budget();
    }

    /** Tells whether there is more than one candidate. If not, messages are empty. */
    boolean hasChoice() {
        return fewestInTheEnd < everyone.size();
    }

    /** Tells whether cells report a {@link Sketch}, rather than each candidate's score. */
    boolean isSketched() {
        return options.sketches(everyone.size());
    }

    /** Returns the size of the smallest set that this stage may choose. */
    int fewest() {
        return isSketched()
                ? on.size() + Math.floorDiv(fewestInTheEnd - on.size(), sketchedStages - number)
                : fewestInTheEnd;
    }

    /** Lists the sets that cells report on. A cell with no user in their pool has nothing to report. */
    void list(Subsets out) {
        if (!hasChoice()) {
            out.listNeighbours(on, on, fewestInTheEnd);
        } else if (isSketched()) {
            out.listSubsets(on, fewest());
        } else {
            Search.list(number, everyone, on, fewestInTheEnd, out);
        }
    }

    /** Returns a cell's bits for this stage's sketch: an equal share of what its weights leave. */
    int sketchBits(LocalView view, int cell) {
        return (budgetBits() - ShortWeights.bits(view, cell, budgetBits())) / sketchedStages;
    }

    /** Tells whether a sketched stage's winner was held up only by this stage's floor. */
    boolean mayGoLower(UserSet winner) {
        return winner.size() == fewest() && winner.size() > fewestInTheEnd;
    }
}
