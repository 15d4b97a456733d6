package org.cobeam.mac.internal.scheme.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cobeam.mac.Message;
import org.cobeam.phy.LocalView;

/** Gathers the reports of one stage, and finds the set to announce. */
final class Coordinator {
    private final Subsets candidates = new Subsets();
    private final Search search = new Search();
    private final UserSet set = new UserSet();
    private final List<Sketch> sketches = new ArrayList<>();
    private final RateProduct products = new RateProduct();
    private double[] scores = new double[0];
    private double[] weights = new double[0];
    private final SketchRows.OfCells rows;
    private int awaited;

    Coordinator(SketchRows.OfCells rows) {
        this.rows = rows;
    }

    void begin(LocalView view, Stage stage) {
        stage.list(candidates);
        clearScores();
        search.begin(stage.on());
        awaited = 0;
        for (int cell = 0; cell < view.cells(); cell++) {
            awaited += candidates.pool().streams(view, cell) > 0 ? 1 : 0;
        }
        if (weights.length < view.users()) {
            weights = new double[view.users()];
        }
        while (stage.isSketched() && sketches.size() < view.cells()) {
            sketches.add(new Sketch());
        }
    }

    /** Takes a report, and tells whether it was the stage's last. */
    boolean take(LocalView view, Stage stage, Message report) {
        if (stage.hasChoice() && stage.isSketched()) {
            if (stage.number() == 0) {
                ShortWeights.read(view, stage.budgetBits(), report, weights);
            }
            sketches.get(report.from()).read(view, stage.on(), stage.sketchBits(view, report.from()), report);
        } else if (stage.hasChoice()) {
            for (int index = 0; index < candidates.count(); index++) {
                candidates.load(index, set);
                scores[index] += set.streams(view, report.from()) > 0 ? report.readFloat() : 0;
            }
        }
        return --awaited == 0;
    }

    /** Finds the {@link #winner} of a complete stage, and returns the next stage's number or {@link Search#DONE}. */
    int conclude(LocalView view, Stage stage) {
        if (!stage.hasChoice()) {
            return Search.DONE;
        }
        if (!stage.isSketched()) {
            return search.advance(stage.number(), view.users(), candidates, scores);
        }
        int step = 0;
        while (step != Search.DONE) {
            Search.list(step, stage.on(), search.current(), stage.fewest(), candidates);
            scoreFromSketches(view);
            step = search.advance(step, stage.on().size(), candidates, scores);
        }
        return stage.mayGoLower(winner()) ? stage.number() + 1 : Search.DONE;
    }

    UserSet winner() {
        return search.current();
    }

    private void scoreFromSketches(LocalView view) {
        clearScores();
        boolean multiplies = !view.weighted() && view.users() <= Subsets.EXHAUSTIVE_USERS;
        products.load(view);
        for (int cell = 0; cell < view.cells(); cell++) {
            if (candidates.pool().streams(view, cell) > 0) {
                sketches.get(cell)
                        .addRates(view, candidates, rows.of(cell), weights, multiplies ? products : null, scores);
            }
        }
    }

    private void clearScores() {
        if (scores.length < candidates.count()) {
            scores = new double[candidates.count()];
        }
        Arrays.fill(scores, 0, candidates.count(), 0);
    }
}
