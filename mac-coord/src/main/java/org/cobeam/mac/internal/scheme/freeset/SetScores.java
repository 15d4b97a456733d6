package org.cobeam.mac.internal.scheme.freeset;

import java.util.Arrays;
import org.cobeam.phy.LocalView;

/** The weighted sum rate of each set: reported rates of its members, and expected rates of the other users. */
public final class SetScores {
    /** Sums of the same quantised levels differ by rounding, and must still tie. */
    private static final double TIE_TOLERANCE = 1e-12;

    private final OtherRates others;
    private double[] scores = new double[0];
    private int count;

    public SetScores(FreeSet.Others method) {
        others = new OtherRates(method);
    }

    /** Scores all sets, given each user's rates in the order of {@link Candidates#setsOf}. */
    public void compute(LocalView view, Candidates candidates, double[][] ratesBpsHz, double[] weights) {
        count = candidates.count();
        if (scores.length < count) {
            scores = new double[count];
        }
        others.estimate(view);
        for (int size = 1; size <= candidates.largestSize(); size++) {
            double allOutside = 0;
            for (int user = 0; user < view.users(); user++) {
                allOutside += weights[user] * others.rateBpsHz(size, user);
            }
            Arrays.fill(scores, candidates.firstOfSize(size), candidates.firstOfSize(size + 1), allOutside);
            for (int user = 0; user < view.users(); user++) {
                int[] sets = candidates.setsOf(user);
                double outside = others.rateBpsHz(size, user);
                for (int i = candidates.firstOfSize(user, size); i < candidates.firstOfSize(user, size + 1); i++) {
                    scores[sets[i]] += weights[user] * (ratesBpsHz[user][i] - outside);
                }
            }
        }
    }

    /** Returns the first set of the highest score, and takes it out of the ranking. */
    public int takeBest() {
        int best = 0;
        for (int set = 1; set < count; set++) {
            if (scores[set] - scores[best] > TIE_TOLERANCE * Math.abs(scores[set])) {
                best = set;
            }
        }
        scores[best] = -Double.MAX_VALUE;
        return best;
    }
}
