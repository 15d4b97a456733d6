package org.cobeam.validation.internal.paper;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.spi.probe.FreeSetFormulas;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.ClosedForms;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Text;

/** Lemma 3 and Fig. 3: the bound on the rate of the users outside the set. */
final class OutsideRates {
    private static final Size SIZE = Size.SMALL;
    private static final List<Double> SNRS_DB = List.of(-5.0, 0.0, 5.0, 10.0, 15.0, 20.0, 25.0);
    private static final int DROPS = 4000;
    private static final double PUBLISHED_GAP_BPS_HZ = 0.04;
    private static final double FORMULA_TOLERANCE = 1e-9;

    private OutsideRates() {}

    static void addTo(Section section, Lab lab) {
        Chart rates = new Chart("Fig. 3: users outside the set, " + SIZE.words(), Rates.SNR_AXIS, Rates.RATE_AXIS)
                .note("Markers are simulated, on the line of the exact mean. The line above each is Lemma 3's bound.");
        Chart gaps = new Chart("Lemma 3's bound less the exact mean", Rates.SNR_AXIS, "Gap per cell (bit/s/Hz)");
        Check check = new Check("Rate per cell of the users outside the set, against its exact mean (bit/s/Hz)", 0);
        for (int alpha : IntStream.range(1, SIZE.antennas()).toArray()) {
            String name = "α = " + alpha;
            Curve simulated = new Curve(
                    SNRS_DB, lab.each(SNRS_DB.size(), i -> simulate(alpha, SNRS_DB.get(i), lab.drops(DROPS))));
            check.add(rates, name, simulated, "dB", snrDb -> exactBpsHz(alpha, snrDb));
            rates.dashed(name, simulated.x(), simulated.along(snrDb -> boundBpsHz(alpha, snrDb)));
            double[] excess = simulated.along(snrDb -> boundBpsHz(alpha, snrDb) - exactBpsHz(alpha, snrDb));
            gaps.curve(name, simulated.x(), excess);
        }
        gaps.dashed(
                "published limit", new double[] {-5, 25}, new double[] {PUBLISHED_GAP_BPS_HZ, PUBLISHED_GAP_BPS_HZ});
        section.add(rates).add(gaps).add(check.finding()).add(formula());
        addClaims(section, SnrAxis.VARIANCE_1);
    }

    static void addClaims(Section section, SnrAxis axis) {
        DoubleSummaryStatistics gap = IntStream.range(1, SIZE.antennas())
                .boxed()
                .flatMap(alpha -> SNRS_DB.stream()
                        .map(axis::oursDb)
                        .map(snrDb -> boundBpsHz(alpha, snrDb) - exactBpsHz(alpha, snrDb)))
                .mapToDouble(excess -> excess)
                .summaryStatistics();
        double highSnrBound = boundBpsHz(1, axis.oursDb(90));
        section.add(Claims.holds(
                        "Lemma 3: least excess of the bound over the exact mean (bit/s/Hz)",
                        "an upper bound",
                        Text.fixed(gap.getMin(), 4),
                        "Positive for every α and SNR.",
                        gap.getMin() > 0))
                .add(Claims.holds(
                        "Fig. 3: largest gap between them (bit/s/Hz a cell)",
                        "below " + Text.plain(PUBLISHED_GAP_BPS_HZ),
                        Text.fixed(gap.getMax(), 4),
                        "Below it for every α and SNR.",
                        gap.getMax() < PUBLISHED_GAP_BPS_HZ))
                .add(Claims.holds(
                        "Section III: the bound for α = 1 at 90 dB (bit/s/Hz a cell)",
                        "tends to 0",
                        Text.fixed(highSnrBound, 3),
                        "Below 0.01.",
                        highSnrBound < 0.01));
    }

    private static Statistic simulate(int alpha, double snrDb, int drops) {
        return Statistic.mean(SIZE.setup(snrDb, Size.blindSet(alpha, "exact"))
                .measure(
                        drops,
                        trial -> trial.others().stream()
                                        .mapToDouble(user -> trial.solution().ratesBpsHz()[user])
                                        .sum()
                                / SIZE.cells()));
    }

    private static double exactBpsHz(int alpha, double snrDb) {
        return outsideShare(alpha) * ClosedForms.meanRateBpsHz(SIZE.antennas() - alpha, SIZE.cells() - 1, snrDb);
    }

    private static double boundBpsHz(int alpha, double snrDb) {
        return outsideShare(alpha)
                * ClosedForms.log2OnePlus((SIZE.antennas() - alpha)
                        * FreeSetFormulas.meanInverse(SIZE.cells() - 1, Decibels.toRatio(-snrDb)));
    }

    private static double outsideShare(int alpha) {
        return 1 - (double) alpha / SIZE.cells();
    }

    private static Finding formula() {
        DoubleSummaryStatistics error = new DoubleSummaryStatistics();
        for (int interferers = 2; interferers <= 15; interferers++) {
            for (int snrDb = -30; snrDb <= 90; snrDb += 5) {
                double noise = Decibels.toRatio(-snrDb);
                error.accept(Math.abs(FreeSetFormulas.meanInverse(interferers, noise)
                                / ClosedForms.overGamma(interferers, heard -> 1 / (noise + heard))
                        - 1));
            }
        }
        return Check.holds(
                "Relative error of Lemma 3's term eˣ·Eₙ(x), against direct integration",
                "0",
                String.format(Locale.ROOT, "%.0e", error.getMax()),
                "Below 1e-9 for 3 to 16 users and -30 to 90 dB.",
                error.getMax() < FORMULA_TOLERANCE);
    }
}
