package org.cobeam.validation.internal.paper;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.core.spi.Decibels;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Fit;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Text;

/** Lemma 4, Theorem 2 and Fig. 4: the laws of a member's gain and rate. */
final class MemberLaws {
    private static final Size SIZE = Size.SMALL;
    private static final List<Integer> ALPHAS = List.of(1, 2, 3, 4);
    private static final double SNR_DB = 10;
    private static final int DROPS = 20_000;
    private static final double BIN_BPS_HZ = 0.25;
    private static final int BINS = 32;
    private static final String LEVEL = "For α = 1 to 4, at a significance of 0.0001.";
    private static final int STEPS_PER_BIN = 50;

    private MemberLaws() {}

    static void addTo(Section section, Lab lab) {
        int drops = lab.drops(DROPS);
        List<Fit> exact = lab.each(ALPHAS.size(), i -> gainFit(ALPHAS.get(i), "exact", SNR_DB, drops));
        List<double[]> counts = lab.each(ALPHAS.size(), i -> rateCounts(ALPHAS.get(i), drops));
        Chart chart = new Chart(
                        "Fig. 4: a member's rate at 10 dB, " + SIZE.words(), "Rate (bit/s/Hz)", "Probability density")
                .note("Markers are the simulated histogram with exact nulling, and lines are Theorem 2.");
        double[] middles = IntStream.range(0, BINS)
                .mapToDouble(bin -> (bin + 0.5) * BIN_BPS_HZ)
                .toArray();
        List<Fit> rateFits = new ArrayList<>();
        for (int alpha : ALPHAS) {
            double[] observed = counts.get(ALPHAS.indexOf(alpha));
            rateFits.add(Fit.pearson(
                    observed,
                    IntStream.range(0, BINS)
                            .mapToDouble(bin -> drops * binProbability(alpha, bin))
                            .toArray()));
            chart.points(
                            "α = " + alpha,
                            middles,
                            Arrays.stream(observed)
                                    .map(count -> count / drops / BIN_BPS_HZ)
                                    .toArray(),
                            new double[0])
                    .curve(
                            "α = " + alpha,
                            middles,
                            Arrays.stream(middles)
                                    .map(rate -> density(alpha, rate))
                                    .toArray());
        }
        section.add(chart)
                .add(Check.holds(
                        "Lemma 4: Kolmogorov-Smirnov distance of a member's gain from χ², exact nulling",
                        "below " + Text.fixed(exact.get(0).limit(), 3),
                        statistics(exact, 3),
                        LEVEL,
                        exact.stream().allMatch(Fit::passes)))
                .add(Check.holds(
                        "Theorem 2: Pearson's χ² of a member's achieved rate against the printed density, exact nulling",
                        "below " + Text.list(rateFits.stream().map(fit -> Text.fixed(fit.limit(), 0))),
                        statistics(rateFits, 0),
                        LEVEL,
                        rateFits.stream().allMatch(Fit::passes)));
        addClaim(section, lab, SnrAxis.VARIANCE_1);
    }

    static void addClaim(Section section, Lab lab, SnrAxis axis) {
        List<Fit> regularised = lab.each(
                ALPHAS.size(), i -> gainFit(ALPHAS.get(i), "regularised", axis.oursDb(SNR_DB), lab.drops(DROPS)));
        section.add(Claims.holds(
                "Lemma 4 for the paper's own regularised beam at 10 dB: Kolmogorov-Smirnov distance",
                "χ², so below " + Text.fixed(regularised.get(0).limit(), 3),
                statistics(regularised, 3),
                LEVEL,
                regularised.stream().allMatch(Fit::passes)));
    }

    private static String statistics(List<Fit> fits, int decimals) {
        return Text.list(fits.stream().map(fit -> Text.fixed(fit.statistic(), decimals)));
    }

    /** The paper's entries have variance 2, so its gain is twice ours. One member a drop keeps the samples independent. */
    private static Fit gainFit(int alpha, String nulling, double snrDb, int drops) {
        double[] gains = SIZE.setup(snrDb, Size.blindSet(alpha, nulling)).measure(drops, trial -> {
            int member = trial.members().get(0);
            return 2 * trial.heard(trial.solution().beams(), member, member);
        });
        return Fit.distance(
                gains, ChiSquaredDistribution.of(2.0 * (SIZE.antennas() - alpha + 1))::cumulativeProbability);
    }

    private static double[] rateCounts(int alpha, int drops) {
        double[] counts = new double[BINS];
        for (double rate : SIZE.setup(SNR_DB, Size.blindSet(alpha, "exact"))
                .measure(
                        drops,
                        trial -> trial.solution().ratesBpsHz()[trial.members().get(alpha - 1)])) {
            counts[Math.min(BINS - 1, (int) (rate / BIN_BPS_HZ))]++;
        }
        return counts;
    }

    private static double binProbability(int alpha, int bin) {
        return BIN_BPS_HZ
                * IntStream.range(0, STEPS_PER_BIN)
                        .mapToDouble(step -> density(alpha, (bin + (step + 0.5) / STEPS_PER_BIN) * BIN_BPS_HZ))
                        .average()
                        .orElseThrow();
    }

    /** Theorem 2 as printed, whose N0 is twice ours. */
    private static double density(int alpha, double rateBpsHz) {
        double noise = 2 * Decibels.toRatio(-SNR_DB);
        int spare = SIZE.antennas() - alpha;
        double snr = Math.pow(2, rateBpsHz) - 1;
        return (snr + 1)
                * Math.pow(noise, spare + 1.0)
                * Math.log(2)
                * Math.pow(snr, spare)
                / (Math.pow(2, spare + 1.0) * (double) LongMath.factorial(spare))
                * Math.exp(-noise * snr / 2);
    }
}
