package org.cobeam.mac.internal.scheme.activeset;

import java.util.Arrays;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.LocalView;

/** Fits a {@link Sketch} to a cell's true SLNRs by least squares on their logarithms, and writes it. */
final class SketchWriter {
    /** Above 1, because a cell's own view overrates muting: it cannot see who else would lose by it. */
    private static final double SIZE_EXPONENT = 1.2;

    private static final double UNLIKELY_WEIGHT = 0.15;
    private static final double SMALLEST_SLNR = 1e-12;

    private final Guess guess = new Guess();
    private final SketchLayout layout = new SketchLayout();
    private final GridFit fit = new GridFit();
    private final UserSet set = new UserSet();
    private int[] codes = new int[0];
    private int[] summed = new int[0];
    private double[] rateBySize = new double[0];
    private int[] countBySize = new int[0];

    void write(LocalView view, Subsets candidates, SetSlnr slnr, int budgetBits, MessageWriter report) {
        if (codes.length <= view.users()) {
            codes = new int[view.users() + 1];
            summed = new int[codes.length];
            rateBySize = new double[codes.length];
            countBySize = new int[codes.length];
        }
        guess.load(view, view.cell());
        layout.plan(view, view.cell(), candidates.pool(), guess, budgetBits);
        boolean expectsNulling = likeliestSize(view, candidates, slnr) <= view.antennas();
        fit.clear(layout.terms());
        for (int index = 0; index < candidates.count(); index++) {
            candidates.load(index, set);
            observe(view, slnr, index, expectsNulling);
        }
        fit.solve(layout, codes);
        for (int term = 0; term < layout.terms(); term++) {
            report.write(codes[term], layout.bits(term));
        }
    }

    /** Returns the size of set that would win if every cell were like this one. The fit is closest on its side of N. */
    private int likeliestSize(LocalView view, Subsets candidates, SetSlnr slnr) {
        Arrays.fill(rateBySize, 0);
        Arrays.fill(countBySize, 0);
        for (int index = 0; index < candidates.count(); index++) {
            candidates.load(index, set);
            for (int level = 0; level < layout.levels(); level++) {
                if (set.has(layout.user(level))) {
                    rateBySize[set.size()] += view.rate(slnr.of(index, layout.user(level)));
                    countBySize[set.size()]++;
                }
            }
        }
        int likeliest = candidates.pool().size();
        double best = 0;
        for (int size = likeliest; size >= candidates.fewest(); size--) {
            double total = Math.pow(size, SIZE_EXPONENT) * rateBySize[size] / Math.max(1, countBySize[size]);
            if (total > best) {
                best = total;
                likeliest = size;
            }
        }
        return likeliest;
    }

    private void observe(LocalView view, SetSlnr slnr, int index, boolean expectsNulling) {
        int streams = set.streams(view, view.cell());
        if (streams == 0) {
            return;
        }
        boolean nulled = set.size() <= view.antennas();
        int count = 1;
        if (nulled) {
            summed[count++] = layout.levels();
        }
        for (int term = layout.levels() + 1; term < layout.terms(); term++) {
            if (!set.has(layout.user(term))) {
                summed[count++] = term;
            }
        }
        for (int level = 0; level < layout.levels(); level++) {
            int user = layout.user(level);
            if (set.has(user)) {
                double value = Math.max(SMALLEST_SLNR, slnr.of(index, user));
                // The slope of the rate against ln SLNR: errors in deep fades hardly matter.
                double weight = value / (1 + value) * (nulled == expectsNulling ? 1 : UNLIKELY_WEIGHT);
                summed[0] = level;
                fit.observe(summed, count, Math.log(value / guess.slnr(user, set, streams)), weight);
            }
        }
    }
}
