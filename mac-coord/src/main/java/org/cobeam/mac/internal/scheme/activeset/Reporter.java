package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.mac.Exchange;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.LocalView;

/** Writes a cell's report from its own view. Nothing that it keeps between calls changes a report, so all agents of a run share one. */
final class Reporter {
    /** Keeps a weighted sum of rates inside a float. */
    private static final double LARGEST_WEIGHT = 1e30;

    private final Subsets candidates = new Subsets();
    private final UserSet set = new UserSet();
    private final SketchWriter sketch = new SketchWriter();
    private final SetSlnr slnr;

    Reporter(int antennas) {
        slnr = new SetSlnr(antennas);
    }

    /** Sends the stage's report, if it concerns any of the cell's users. */
    void report(LocalView view, Stage stage, Exchange exchange) {
        stage.list(candidates);
        if (candidates.pool().streams(view, view.cell()) == 0) {
            return;
        }
        MessageWriter report = exchange.send(ActiveSetAgent.COORDINATOR, ActiveSetAgent.REPORT);
        if (!stage.hasChoice()) {
            return;
        }
        slnr.compute(view, candidates);
        if (!stage.isSketched()) {
            writeScores(view, report);
            return;
        }
        if (stage.number() == 0) {
            ShortWeights.write(view, stage.budgetBits(), report);
        }
        sketch.write(view, candidates, slnr, stage.sketchBits(view, view.cell()), report);
    }

    /** Writes the cell's weighted sum of rates for each candidate in which it serves anyone. */
    private void writeScores(LocalView view, MessageWriter report) {
        int first = view.firstUser(view.cell());
        int end = first + view.userCount(view.cell());
        for (int index = 0; index < candidates.count(); index++) {
            candidates.load(index, set);
            if (set.streams(view, view.cell()) > 0) {
                double score = 0;
                for (int user = first; user < end; user++) {
                    if (set.has(user)) {
                        score += Math.min(view.weight(user), LARGEST_WEIGHT) * view.rate(slnr.of(index, user));
                    }
                }
                report.writeFloat(score);
            }
        }
    }
}
