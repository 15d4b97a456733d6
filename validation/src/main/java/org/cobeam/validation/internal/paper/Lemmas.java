package org.cobeam.validation.internal.paper;

import java.util.List;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;

/** The paper's lemmas and theorems, on sets that are drawn without regard to the channels. */
public final class Lemmas {
    private static final int SLOPE_DROPS = 1000;

    private Lemmas() {}

    public static Section study(Lab lab) {
        Section section = new Section(
                "Lemmas",
                "These run free-set on a set drawn at random, since choosing the best set changes the laws. Where a law is exact it checks Cobeam; what the paper says beyond that is a claim.");
        section.add(multiplexingGain(lab));
        OutsideRates.addTo(section, lab);
        MemberLaws.addTo(section, lab);
        SpareDimension.addTo(section, lab, SnrAxis.VARIANCE_1);
        Section shifted = new Section("Lemmas", "");
        OutsideRates.addClaims(shifted, SnrAxis.VARIANCE_2);
        MemberLaws.addClaim(shifted, lab, SnrAxis.VARIANCE_2);
        SpareDimension.addTo(shifted, lab, SnrAxis.VARIANCE_2);
        return section.withShifted(shifted);
    }

    private static Finding multiplexingGain(Lab lab) {
        Check check = new Check(
                "Lemmas 1 and 2: multiplexing gain from 70 to 80 dB, with all cells on (α = 3) and with muting (α = 4)",
                0.001);
        for (int alpha : List.of(3, 4)) {
            List<Statistic> sums = lab.each(
                    2,
                    i -> Statistic.mean(Size.SMALL
                            .setup(70 + 10.0 * i, Size.blindSet(alpha, "regularised"))
                            .measure(
                                    lab.drops(SLOPE_DROPS),
                                    trial -> trial.solution().sumRateBpsHz())));
            check.add("α = " + alpha, alpha, sums.get(1).minus(sums.get(0)).times(Math.log10(2)));
        }
        return check.finding();
    }
}
