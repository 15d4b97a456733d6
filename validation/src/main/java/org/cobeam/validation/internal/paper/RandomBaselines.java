package org.cobeam.validation.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.mac.spi.probe.FreeSetFormulas;
import org.cobeam.validation.internal.lab.ClosedForms;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Trial;

/**
 * Why the gains over random1 and random2 differ from the paper's. Its random1 has "α selected by the proposed algorithm",
 * which can happen before the members are drawn or after. This study shows both, and gives no verdict: the second
 * reading was found by looking for one that fits.
 */
public final class RandomBaselines {
    private static final List<Double> SNRS_DB = List.of(-5.0, 0.0, 5.0, 10.0, 15.0, 20.0, 25.0);
    private static final int SMALL_DROPS = 2000;
    private static final int LARGE_DROPS = 400;

    /** Mean sum rates of the same drops. {@code before} and {@code after} are the two readings of random1. */
    private record Means(Statistic quantised, Statistic before, Statistic after, Statistic random2) {}

    private final Section section = new Section(
            "The random baselines",
            "random1 takes α from the algorithm and draws the members. Cobeam chooses α before the draw, as the size of the best set. Choosing after it, among one drawn set of each size, makes random1 stronger. These plots and this table use the axis of variance 2, and count as no verdict.");
    private final List<List<String>> rows = new ArrayList<>();

    private RandomBaselines() {}

    public static Section study(Lab lab) {
        RandomBaselines study = new RandomBaselines();
        List<Means> small = run(lab, Size.SMALL, "regularised", SMALL_DROPS);
        study.compare(
                "35 bits over random1",
                "6 to 11",
                small,
                (means, random1) -> means.quantised().percentAbove(random1));
        study.compare(
                "random1 over random2", "17 to 32", small, (means, random1) -> random1.percentAbove(means.random2()));
        for (String nulling : List.of("regularised", "exact")) {
            study.compare(
                    "84 bits over random1, " + nulling + " nulling",
                    "4 to 8",
                    run(lab, Size.LARGE, nulling, LARGE_DROPS),
                    (means, random1) -> means.quantised().percentAbove(random1));
        }
        return study.section.table(
                List.of("Gain (%)", "Published", "α is chosen", "At -5 dB", "From 0 to 25 dB"), study.rows);
    }

    private void compare(
            String name, String published, List<Means> points, BiFunction<Means, Statistic, Statistic> gain) {
        Chart chart = new Chart("Gain of " + name, "SNR with variance 2 (dB)", "Gain (%)")
                .note("Published: " + published + " %.");
        for (boolean after : List.of(false, true)) {
            String when = after ? "after the draw" : "before the draw";
            Curve curve = new Curve(
                    SNRS_DB,
                    points.stream()
                            .map(means -> gain.apply(means, after ? means.after() : means.before()))
                            .toList());
            curve.asLine(chart, "α chosen " + when);
            Curve rest = curve.above(SNRS_DB.get(0));
            rows.add(List.of(
                    name,
                    published,
                    when,
                    curve.first().text(1),
                    rest.lowest().text(1) + " to " + rest.highest().text(1)));
        }
        section.add(chart);
    }

    private static List<Means> run(Lab lab, Size size, String nulling, int fullDrops) {
        int drops = lab.drops(fullDrops);
        return lab.each(SNRS_DB.size(), i -> {
            double snrDb = SnrAxis.VARIANCE_2.oursDb(SNRS_DB.get(i));
            Function<String, Statistic> mean = options ->
                    Statistic.mean(size.setup(snrDb, "{type: free-set, nulling: " + nulling + ", " + options + "}")
                            .measure(drops, trial -> trial.solution().sumRateBpsHz()));
            return new Means(
                    mean.apply("bits: 1, alphas: " + size.alphas()),
                    mean.apply("pick: random-set"),
                    chosenAfter(size, nulling, snrDb, drops),
                    mean.apply("pick: random"));
        });
    }

    /** Draws one set of each size, and serves the one that scores best by the paper's rule: reported rates plus Lemma 3. */
    private static Statistic chosenAfter(Size size, String nulling, double snrDb, int drops) {
        double[] bestScores = new double[drops];
        double[] sumRates = new double[drops];
        for (int alpha = 1; alpha <= size.antennas(); alpha++) {
            Trial.Setup setup = size.setup(snrDb, Size.blindSet(alpha, nulling));
            double others = (size.cells() - alpha)
                    * ClosedForms.log2OnePlus(
                            (size.antennas() - alpha) * FreeSetFormulas.meanInverse(size.cells() - 1, setup.noise()));
            DoubleStream.Builder achieved = DoubleStream.builder();
            double[] scores = setup.measure(drops, alpha, trial -> {
                achieved.add(trial.solution().sumRateBpsHz());
                return others
                        + trial.members().stream()
                                .mapToDouble(member -> ClosedForms.log2OnePlus(
                                        trial.heard(trial.solution().beams(), member, member) / setup.noise()))
                                .sum();
            });
            double[] rates = achieved.build().toArray();
            for (int drop = 0; drop < drops; drop++) {
                if (scores[drop] > bestScores[drop]) {
                    bestScores[drop] = scores[drop];
                    sumRates[drop] = rates[drop];
                }
            }
        }
        return Statistic.mean(sumRates);
    }
}
