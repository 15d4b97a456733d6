package org.cobeam.validation.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Text;

/** Figs. 9 and 10: 8 antennas and 9 to 12 cells. */
public final class MoreCells {
    private static final List<Double> CELLS = List.of(9.0, 10.0, 11.0, 12.0);
    private static final List<String> FIXED = List.of("alpha-5", "alpha-6", "alpha-7", "alpha-8");

    private MoreCells() {}

    public static Section study(Lab lab, SnrAxis axis) {
        PaperFile file = new PaperFile("cells-9-to-12");
        Rates all = file.run(lab, axis);
        Function<Double, Rates> with = cells -> all.where("cells", Text.plain(cells));
        Section section = new Section(
                "9 to 12 cells",
                "Each scheme's rate is averaged over the SNRs from -5 to 25 dB, and then divided by that of global. All have 8 antennas.");
        shares(section, scheme -> Curve.of(CELLS, cells -> with.apply(cells).percentOf(scheme, "global")));
        Chart sizes = new Chart("Mean α chosen", Rates.SNR_AXIS, "α");
        section.add(sizes);
        choices(section, sizes, with, "free-set", "regularised");
        choices(section, sizes, with, "exact", "exact");
        file.addTo(section);
        return section;
    }

    private static void shares(Section section, Function<String, Curve> share) {
        Chart chart = byCells("Fig. 9: rate over -5 to 25 dB", "Share of global (%)");
        Stream.of(List.of("free-set"), FIXED, List.of("max-slnr"))
                .flatMap(List::stream)
                .forEach(scheme -> share.apply(scheme).asBars(chart, scheme));
        Function<String, Statistic> leastGain = scheme -> share.apply("free-set")
                .with(share.apply(scheme), Statistic::percentAbove)
                .lowest();
        section.add(chart)
                .add(Claims.range(
                        "Fig. 9: free-set's share of global with 9 to 12 cells", 97, 97, share.apply("free-set")))
                .add(Claims.atLeast(
                        "Fig. 9: its least gain over any fixed α",
                        "higher",
                        FIXED.stream()
                                .map(leastGain)
                                .min(Comparator.comparingDouble(Statistic::value))
                                .orElseThrow(),
                        0))
                .add(Claims.atLeast(
                        "Fig. 9: its least gain over max-slnr", "much higher", leastGain.apply("max-slnr"), 20));
    }

    private static void choices(
            Section section, Chart sizes, Function<Double, Rates> with, String scheme, String nulling) {
        Chart chart = byCells("Fig. 10: the α chosen, " + nulling + " nulling", "Probability over -5 to 25 dB")
                .rangeY(0, 1);
        IntStream.rangeClosed(1, 8)
                .forEach(alpha -> Curve.of(
                                CELLS,
                                cells -> with.apply(cells)
                                        .setSizeShare(scheme, alpha)
                                        .average())
                        .asBars(chart, "α = " + alpha));
        for (double cells : List.of(9.0, 12.0)) {
            with.apply(cells).setSize(scheme).asLine(sizes, Text.plain(cells) + " cells, " + nulling);
        }
        Statistic leastRise = Curve.of(CELLS, cells -> {
                    Curve size = with.apply(cells).setSize(scheme);
                    return size.last().minus(size.first());
                })
                .lowest();
        section.add(chart)
                .add(
                        nulling.equals("exact") ? AgainstSnr.EXACT : "",
                        Claims.holds(
                                "Fig. 10: least rise of the mean α chosen from -5 to 25 dB",
                                "α adapts",
                                leastRise.text(2),
                                "At least 1 with each number of cells.",
                                leastRise.value() >= 1));
    }

    private static Chart byCells(String title, String yLabel) {
        return new Chart(title, "Cells", yLabel)
                .categories(CELLS.stream().map(Text::plain).toList());
    }
}
