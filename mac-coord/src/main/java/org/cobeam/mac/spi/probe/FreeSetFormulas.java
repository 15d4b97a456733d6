package org.cobeam.mac.spi.probe;

import java.util.List;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.internal.scheme.freeset.Candidates;
import org.cobeam.mac.internal.scheme.freeset.Lemma3;

/** The formulas that {@code free-set} runs on, for checks against the paper. */
public final class FreeSetFormulas {
    private FreeSetFormulas() {}

    /** Returns the number of candidate sets with the given sizes in a full cluster. */
    public static long candidates(ClusterShape shape, List<Integer> alphas) {
        return Candidates.count(shape, alphas).longValueExact();
    }

    /** Returns E[1 / (x + Y)] for Y ~ Gamma(n, 1), on which Lemma 3 rests. */
    public static double meanInverse(int n, double x) {
        return Lemma3.meanInverse(n, x);
    }
}
