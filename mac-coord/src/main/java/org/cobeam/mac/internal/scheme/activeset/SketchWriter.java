package org.cobeam.mac.internal.scheme.activeset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.RateCurve;

/** Fits a {@link Sketch} to a cell's true SLNRs by least squares on their logarithms, and writes it. */
final class SketchWriter {
    /** Above 1, because a cell's own view overrates muting: it cannot see who else would lose by it. */
    private static final double SIZE_EXPONENT = 1.2;

    private static final double UNLIKELY_WEIGHT = 0.15;
    private static final double SMALLEST_SLNR = 1e-12;

    /** A product of rates is turned into their sum when it passes this, long before it could overflow. */
    private static final double LARGEST_PRODUCT = 1e150;

    private final List<SketchPlan> planOfCell = new ArrayList<>();
    private final SketchRows.OfCells rowsOfCells = new SketchRows.OfCells();
    private final GridFit fit = new GridFit();

    private final RateProduct products = new RateProduct();
    private int[] codes = new int[0];

    // By row.
    private double[] logs = new double[0];
    private double[] weights = new double[0];

    // By the size of a set.
    private double[] sizeFactors = new double[0];
    private double[] rateBySize = new double[0];
    private double[] productBySize = new double[0];
    private int[] countBySize = new int[0];

    void write(LocalView view, Subsets candidates, SetSlnr slnr, int budgetBits, MessageWriter report) {
        if (codes.length <= view.users()) {
            codes = new int[view.users() + 1];

            sizeFactors = IntStream.range(0, codes.length)
                    .mapToDouble(size -> Math.pow(size, SIZE_EXPONENT))
                    .toArray();
            rateBySize = new double[codes.length];
            productBySize = new double[codes.length];
            countBySize = new int[codes.length];
        }
        while (planOfCell.size() <= view.cell()) {
            planOfCell.add(new SketchPlan());
        }
        SketchPlan plan = planOfCell.get(view.cell());
        plan.update(view, view.cell(), candidates.pool(), budgetBits);
        SketchRows rows = rowsOfCells.of(view.cell());
        rows.list(plan, candidates, view.antennas());
        SketchLayout layout = plan.layout;
        fit.clear(layout.terms());
        observe(rows, slnr, view.antennas(), likeliestSize(view, candidates, rows, slnr) <= view.antennas());
        fit.solve(layout, codes);
        for (int term = 0; term < layout.terms(); term++) {
            report.write(codes[term], layout.bits(term));
        }
    }

    /** Returns the size of set that would win if every cell were like this one. The fit is closest on its side of N. */
    private int likeliestSize(LocalView view, Subsets candidates, SketchRows rows, SetSlnr slnr) {
        Arrays.fill(rateBySize, 0);
        Arrays.fill(productBySize, 0);
        Arrays.fill(countBySize, 0);
        products.load(view);
        for (int row = 0; row < rows.count; row++) {
            count(rows.setSizes[row], slnr.of(rows.candidates[row], rows.users[row]));
        }
        int likeliest = candidates.pool().size();
        double best = 0;
        for (int size = likeliest; size >= candidates.fewest(); size--) {
            double total = sizeFactors[size]
                    * (rateBySize[size] + RateCurve.shannon(productBySize[size]))
                    / Math.max(1, countBySize[size]);
            if (total > best) {
                best = total;
                likeliest = size;
            }
        }
        return likeliest;
    }

    private void count(int size, double slnr) {
        countBySize[size]++;
        productBySize[size] = products.add(productBySize[size], slnr);
        if (productBySize[size] > LARGEST_PRODUCT) {
            rateBySize[size] += RateCurve.shannon(productBySize[size]);
            productBySize[size] = 0;
        }
    }

    private void observe(SketchRows rows, SetSlnr slnr, int antennas, boolean expectsNulling) {
        if (logs.length < rows.count) {
            logs = new double[rows.count];
            weights = new double[rows.count];
        }
        // A loop of their own lets the rows' divisions and logarithms overlap.
        for (int row = 0; row < rows.count; row++) {
            double value = slnr.of(rows.candidates[row], rows.users[row]);
            value = value > SMALLEST_SLNR ? value : SMALLEST_SLNR;
            logs[row] = RoughLog.of(value / rows.guesses[row]);
            // The slope of the rate against ln SLNR: errors in deep fades hardly matter.
            weights[row] =
                    value / (1 + value) * ((rows.setSizes[row] <= antennas) == expectsNulling ? 1 : UNLIKELY_WEIGHT);
        }
        for (int row = 0; row < rows.count; row++) {
            fit.observe(rows.terms, rows.firstTerms[row], rows.firstTerms[row + 1], logs[row], weights[row]);
        }
    }
}
