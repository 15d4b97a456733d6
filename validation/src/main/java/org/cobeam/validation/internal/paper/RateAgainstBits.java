package org.cobeam.validation.internal.paper;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Text;

/** Figs. 8 and 11: what the exchanged bits buy. */
public final class RateAgainstBits {
    private static final double CROSSOVER_DB = 10;
    private static final List<String> SPLITS =
            List.of("alphas-1-2-3-4", "alphas-2-3", "alphas-1-4", "alphas-1-2", "alphas-2");

    private RateAgainstBits() {}

    public static Section study(Lab lab, SnrAxis axis) {
        Section section = new Section(
                "Rate against bits",
                "The paper does not define its WMMSE quantiser or starting point. Ours starts from max-slnr beams and quantises interference powers and prices uniformly in dB, so gains over it depend on those choices. Bits are those of all cells for one decision.");
        Rates small = Size.SMALL.file("exchange").run(lab, axis);
        Rates large = Size.LARGE.file("exchange").run(lab, axis);
        PaperFile splits = new PaperFile("bits-42");
        split(section, splits.run(lab, axis));
        section.add(chart("Fig. 11a", Size.SMALL, small, List.of("3", "4", "3-4")));
        section.add(chart("Fig. 11b", Size.LARGE, large, List.of("6", "7", "6-7")));
        section.add(overWmmse("Fig. 11a", Size.SMALL, small, "3", 40));
        section.add(overWmmse("Fig. 11a", Size.SMALL, small, "4", 42));
        section.add(overWmmse("Fig. 11a", Size.SMALL, small, "3-4", 45));
        section.add(overWmmse("Fig. 11b", Size.LARGE, large, "6-7", 50));
        List<Long> fewer = List.of(
                small.exchangeBits("alphas-3-bits-1"),
                small.exchangeBits("alphas-4-bits-1"),
                large.exchangeBits("alphas-6-7-bits-1"));
        List<Long> more = List.of(
                small.exchangeBits(wmmse(Size.SMALL)),
                small.exchangeBits(wmmse(Size.SMALL)),
                large.exchangeBits(wmmse(Size.LARGE)));
        section.add(Claims.holds(
                "Fig. 11: bits of α = 3, of α = 4 and of α = 6, 7, against WMMSE's",
                "fewer",
                Text.list(fewer.stream()) + " against " + Text.list(more.stream()),
                "Fewer than our WMMSE sends, in each case.",
                IntStream.range(0, fewer.size()).allMatch(i -> fewer.get(i) < more.get(i))));
        splits.addTo(section);
        Size.BOTH.forEach(size -> size.file("exchange").addTo(section));
        return section;
    }

    private static void split(Section section, Rates rates) {
        section.add(
                rates.chart("Fig. 8: 42 bits a cell, 4 antennas, 7 cells", Rates.SNR_AXIS, SPLITS)
                        .note(
                                "In the legend's order, (bits a rate, rates a cell) is (1, 42), (2, 21), (2, 21), (6, 7) and (7, 6). The paper compares four splits and names two."));
        Chart gains = new Chart(
                "Fig. 8 relative to reporting every α", Rates.SNR_AXIS, "Gain over " + SPLITS.get(0) + " (%)");
        SPLITS.forEach(scheme -> rates.gain(scheme, SPLITS.get(0)).asLine(gains, scheme));
        section.add(gains);
        List<Double> snrsDb = rates.of(SPLITS.get(0)).xs();
        section.add(
                bestSplit("-5, 0 and 5", "alphas-2-3", rates, snrsDb.stream().filter(snr -> snr < CROSSOVER_DB)));
        section.add(
                bestSplit("15, 20 and 25", "alphas-1-4", rates, snrsDb.stream().filter(snr -> snr > CROSSOVER_DB)));
    }

    private static Finding bestSplit(String where, String published, Rates rates, Stream<Double> snrsDb) {
        return Claims.ranking(
                "Fig. 8: best α to report with 42 bits, at " + where + " dB",
                asSet(published),
                snrsDb.map(snr -> rates.leaders(SPLITS, snr).stream()
                                .map(RateAgainstBits::asSet)
                                .toList())
                        .toList(),
                "The highest mean rate at each SNR.",
                best -> best.stream().allMatch(asSet(published)::equals));
    }

    private static String asSet(String alphas) {
        return "{" + alphas.replace("alphas-", "").replace("-", ", ") + "}";
    }

    private static String wmmse(Size size) {
        return "wmmse-" + Size.WMMSE_ITERATIONS + "-bits-" + size.baselineBits();
    }

    private static Finding overWmmse(String figure, Size size, Rates rates, String alphas, int published) {
        return Claims.percent(
                figure + ": gain of α in " + asSet(alphas) + " over WMMSE with 2 iterations of " + size.baselineBits()
                        + " bits",
                published,
                rates.of("alphas-" + alphas + "-bits-1")
                        .average()
                        .percentAbove(rates.of(wmmse(size)).average()));
    }

    private static Chart chart(String figure, Size size, Rates rates, List<String> alphaSets) {
        Chart chart = new Chart(
                        figure + ": " + size.words() + ", over -5 to 25 dB", "Bits exchanged", "Share of global (%)")
                .logX()
                .note("free-set with 1, 2 and 4 bits a rate; WMMSE after 1, 2, 5 and 10 iterations.");
        for (String alphas : alphaSets) {
            curve(
                            rates,
                            Stream.of(1, 2, 4)
                                    .map(bits -> "alphas-" + alphas + "-bits-" + bits)
                                    .toList())
                    .asLine(chart, "α in " + asSet(alphas));
        }
        for (int bits : List.of(2, 5)) {
            curve(
                            rates,
                            Stream.of(1, 2, 5, 10)
                                    .map(iterations -> "wmmse-" + iterations + "-bits-" + bits)
                                    .toList())
                    .asLine(chart, "WMMSE, " + bits + " bits");
        }
        return chart;
    }

    private static Curve curve(Rates rates, List<String> schemes) {
        return new Curve(
                schemes.stream()
                        .map(scheme -> (double) rates.exchangeBits(scheme))
                        .toList(),
                schemes.stream()
                        .map(scheme -> rates.percentOf(scheme, "global"))
                        .toList());
    }
}
