package org.cobeam.mac.internal.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cobeam.mac.Message;
import org.cobeam.phy.LocalView;

/** Gathers the reports of one stage and finds the set with the best score. Of equal sets, the first listed wins. */
final class Coordinator {
    private final Candidates candidates = new Candidates();
    private final UserSet set = new UserSet();
    private final UserSet winner = new UserSet();
    private final List<Sketch> sketches = new ArrayList<>();
    private double[] scores = new double[0];
    private double[] weights = new double[0];
    private int awaited;

    void begin(LocalView view, Stage stage) {
        awaited = 0;
        for (int cell = 0; cell < view.cells(); cell++) {
            awaited += stage.pool().streams(view, cell) > 0 ? 1 : 0;
        }
        if (weights.length < view.users()) {
            weights = new double[view.users()];
        }
        while (sketches.size() < view.cells()) {
            sketches.add(new Sketch());
        }
        winner.setTo(stage.pool());
        if (stage.hasChoice()) {
            listCandidates(view, stage);
        }
    }

    /** Takes a report, and tells whether it was the last, so that {@link #winner} is ready. */
    boolean take(LocalView view, Stage stage, Message report) {
        boolean last = --awaited == 0;
        if (!stage.hasChoice()) {
            return last;
        }
        if (stage.isExact()) {
            addScores(view, stage.pool(), report);
            if (last) {
                candidates.load(best(), winner);
            }
        } else {
            if (stage.number() == 0) {
                ShortWeights.read(view, stage.budgetBits(), report, weights);
            }
            sketches.get(report.from()).read(view, stage.pool(), stage.sketchBits(view, report.from()), report);
            if (last) {
                searchSketches(view, stage);
            }
        }
        return last;
    }

    UserSet winner() {
        return winner;
    }

    private void listCandidates(LocalView view, Stage stage) {
        candidates.forSearch(view.users(), winner, stage.fewest());
        if (scores.length < candidates.count()) {
            scores = new double[candidates.count()];
        }
        Arrays.fill(scores, 0, candidates.count(), 0);
    }

    private void addScores(LocalView view, UserSet pool, Message report) {
        int first = pool.countBelow(view.firstUser(report.from()));
        int end = first + pool.streams(view, report.from());
        for (int index = 0; index < candidates.count(); index++) {
            if (candidates.holdsAny(index, first, end)) {
                scores[index] += report.readFloat();
            }
        }
    }

    /** Turns off one user at a time while that helps, until few enough are left to try all their subsets. */
    private void searchSketches(LocalView view, Stage stage) {
        while (true) {
            for (int index = 0; index < candidates.count(); index++) {
                candidates.load(index, set);
                for (int cell = 0; cell < view.cells(); cell++) {
                    int streams = set.streams(view, cell);
                    scores[index] += streams > 0 ? sketches.get(cell).score(view, set, streams, weights) : 0;
                }
            }
            int best = best();
            candidates.load(best, winner);
            if (best == 0 || candidates.exhaustive()) {
                return;
            }
            listCandidates(view, stage);
        }
    }

    private int best() {
        int best = 0;
        for (int index = 1; index < candidates.count(); index++) {
            if (scores[index] > scores[best]) {
                best = index;
            }
        }
        return best;
    }
}
