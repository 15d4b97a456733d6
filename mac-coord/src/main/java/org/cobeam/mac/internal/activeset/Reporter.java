package org.cobeam.mac.internal.activeset;

import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.LocalView;

/** Writes a cell's report from its own view. It keeps nothing between calls, so all agents of a run share one. */
final class Reporter {
    /** Keeps a weighted sum of rates inside a float. */
    private static final double LARGEST_WEIGHT = 1e30;

    private final Candidates candidates = new Candidates();
    private final SketchWriter sketch = new SketchWriter();
    private final SetSlnr slnr;

    Reporter(int antennas) {
        slnr = new SetSlnr(antennas);
    }

    void write(LocalView view, Stage stage, MessageWriter report) {
        if (stage.isExact()) {
            candidates.forSearch(view.users(), stage.pool(), stage.fewest());
            slnr.compute(view, candidates);
            writeScores(view, stage.pool(), report);
            return;
        }
        if (stage.number() == 0) {
            ShortWeights.write(view, stage.budgetBits(), report);
        }
        candidates.forFit(view.users(), stage.pool(), stage.fewest());
        slnr.compute(view, candidates);
        sketch.write(view, candidates, slnr, stage.sketchBits(view, view.cell()), report);
    }

    /** Writes the cell's weighted sum of rates for each candidate in which it serves anyone. */
    private void writeScores(LocalView view, UserSet pool, MessageWriter report) {
        int first = pool.countBelow(view.firstUser(view.cell()));
        int end = first + pool.streams(view, view.cell());
        for (int index = 0; index < candidates.count(); index++) {
            if (candidates.holdsAny(index, first, end)) {
                double score = 0;
                for (int position = first; position < end; position++) {
                    if (candidates.holds(index, position)) {
                        int user = pool.member(position);
                        score += Math.min(view.weight(user), LARGEST_WEIGHT) * view.rate(slnr.of(index, user));
                    }
                }
                report.writeFloat(score);
            }
        }
    }
}
