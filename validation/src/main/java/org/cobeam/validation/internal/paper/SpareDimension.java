package org.cobeam.validation.internal.paper;

import java.util.List;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.NullProjector;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Trial;

/** Theorem 1: with α = N_T − 1, a member's spare dimension is better spent on signal than on one more null. */
final class SpareDimension {
    private static final Size SIZE = Size.SMALL;
    private static final List<Double> SNRS_DB = List.of(-20.0, -10.0, 0.0, 10.0, 20.0, 30.0, 40.0);
    private static final int DROPS = 3000;

    private SpareDimension() {}

    static void addTo(Section section, Lab lab, SnrAxis axis) {
        String scheme = Size.blindSet(SIZE.antennas() - 1, "regularised");
        List<double[]> leads = lab.each(
                SNRS_DB.size(),
                i -> SIZE.setup(axis.oursDb(SNRS_DB.get(i)), scheme)
                        .measure(
                                lab.drops(DROPS),
                                trial -> trial.solution().sumRateBpsHz() - trial.sumRateBpsHz(withOneMoreNull(trial))));
        Curve mean = new Curve(SNRS_DB, leads.stream().map(Statistic::mean).toList());
        Curve ahead = new Curve(
                SNRS_DB,
                leads.stream()
                        .map(lead -> Statistic.share(lead, value -> value >= 0).times(100))
                        .toList());
        section.add(mean.asLine(
                        new Chart(
                                "Theorem 1: lead of signal over one more null, α = 3",
                                Rates.SNR_AXIS,
                                "R₁ − R₂ (bit/s/Hz)"),
                        SIZE.words()))
                .add(Claims.holds(
                        "Theorem 1: share of drops with R₁ ≥ R₂, at -20 and 40 dB",
                        "all",
                        ahead.first().text(1) + " and " + ahead.last().text(1) + " %",
                        "At least 99 % at both, and the intervals of the mean of R₁ − R₂ lie above 0.",
                        Math.min(ahead.first().value(), ahead.last().value()) >= 99
                                && mean.first().value() > mean.first().ci95()
                                && mean.last().value() > mean.last().ci95()));
    }

    /** The theorem's Case 2, which no scheme offers: the members also null one user outside the set. */
    private static double[] withOneMoreNull(Trial trial) {
        double[] avoided = new double[SIZE.cells()];
        trial.members().forEach(member -> avoided[member] = 1);
        avoided[trial.others().get(0)] = 1;
        double[] beams = trial.solution().beams().clone();
        int width = ChannelLayout.width(SIZE.antennas());
        NullProjector projector = new NullProjector(SIZE.antennas());
        for (int member : trial.members()) {
            projector.project(trial.channelsOf(member), SIZE.cells(), member, avoided, beams, member * width);
            Vectors.scaleTo(1, beams, member * width, width);
        }
        return beams;
    }
}
