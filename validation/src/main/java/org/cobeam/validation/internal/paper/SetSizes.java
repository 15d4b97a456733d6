package org.cobeam.validation.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Trial;

/** Figs. 1, 6b and 7b: how many users are best kept free of interference. */
public final class SetSizes {
    private static final int FREE_USER_DROPS = 500;

    private SetSizes() {}

    public static Section study(Lab lab, SnrAxis axis) {
        Section section = new Section(
                "Set size",
                "α is the number of users whom every cell nulls. The paper's beam equation leaks a little to gain signal (regularised nulling, our default), while its lemmas assume exact nulling. Both are shown.");
        PaperFile file = new PaperFile("free-users-4x5");
        freeUsers(lab, axis, section, file.run(lab, axis));
        fixedAlpha(section, "Fig. 6b", Size.SMALL, Size.SMALL.file("alpha").run(lab, axis), 2, 4);
        fixedAlpha(section, "Fig. 7b", Size.LARGE, Size.LARGE.file("alpha").run(lab, axis), 5, 7);
        file.addTo(section);
        Size.BOTH.forEach(size -> size.file("alpha").addTo(section));
        return section;
    }

    private static void freeUsers(Lab lab, SnrAxis axis, Section section, Rates rates) {
        List<Double> snrsDb = rates.of("global").xs();
        Curve free = new Curve(
                snrsDb,
                lab.each(
                        snrsDb.size(),
                        i -> Statistic.mean(new Trial.Setup(4, 5, axis.oursDb(snrsDb.get(i)), "global")
                                .measure(lab.drops(FREE_USER_DROPS), SetSizes::nearlyFreeUsers))));
        section.add(rates.chart("Fig. 1: rate of global, 4 antennas, 5 cells", Rates.SNR_AXIS, List.of("global")));
        section.add(free.asLine(
                        new Chart("Fig. 1: nearly interference-free users", Rates.SNR_AXIS, "Users").rangeY(0, 5),
                        "global")
                .note("A user counts if it hears less than 1/100 of the largest interference at any user."));
        section.add(Claims.holds(
                "Fig. 1: nearly interference-free users under global, at -10 and 40 dB",
                "from 0 to 4",
                free.first().text(2) + " to " + free.last().text(2),
                "The ends round to the published numbers.",
                Math.round(free.first().value()) == 0 && Math.round(free.last().value()) == 4));
    }

    private static double nearlyFreeUsers(Trial trial) {
        double[] heard = IntStream.range(0, trial.solution().ratesBpsHz().length)
                .mapToDouble(user -> trial.interference(trial.solution().beams(), user))
                .toArray();
        double limit = Arrays.stream(heard).max().orElseThrow() / 100;
        return (double) Arrays.stream(heard).filter(power -> power < limit).count();
    }

    private static void fixedAlpha(Section section, String figure, Size size, Rates rates, int lowest, int highest) {
        for (boolean exact : List.of(false, true)) {
            String nulling = exact ? "exact nulling" : "regularised nulling";
            String adaptive = exact ? "exact" : "free-set";
            List<String> fixed = IntStream.rangeClosed(1, size.antennas())
                    .mapToObj(alpha -> (exact ? "exact-alpha-" : "alpha-") + alpha)
                    .toList();
            Chart chart = new Chart(figure + ": " + size.words() + ", " + nulling, Rates.SNR_AXIS, Rates.RATE_AXIS);
            rates.of(adaptive).asLine(chart, "any α");
            fixed.forEach(scheme -> rates.of(scheme).asLine(chart, "α = " + (fixed.indexOf(scheme) + 1)));
            section.add(chart);
            section.add(
                    exact ? AgainstSnr.EXACT : "",
                    Claims.ranking(
                            figure + ": best fixed α at -5, 0, …, 25 dB",
                            "rises from " + lowest + " to " + highest,
                            rates.of(adaptive).xs().stream()
                                    .map(snr -> rates.leaders(fixed, snr).stream()
                                            .map(scheme -> fixed.indexOf(scheme) + 1)
                                            .toList())
                                    .toList(),
                            "It has the published ends and never falls.",
                            best -> best.get(0) == lowest
                                    && best.get(best.size() - 1) == highest
                                    && best.equals(best.stream().sorted().toList())));
        }
    }
}
