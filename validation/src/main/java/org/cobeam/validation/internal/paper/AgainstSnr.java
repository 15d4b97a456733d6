package org.cobeam.validation.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Text;

/** Figs. 6a and 7a: all schemes against SNR. */
public final class AgainstSnr {
    static final String EXACT = "exact nulling";
    static final List<String> LOCAL_SCHEMES = List.of("max-slnr", "min-gi", "max-snr", "random");

    private AgainstSnr() {}

    public static Section study(Lab lab, SnrAxis axis) {
        Section section = new Section(
                "Rate against SNR",
                "free-set is the paper's scheme, and global the best beams known, not a proven optimum. random1 keeps the size of set that free-set chose and draws its members; random2 draws the size too. The quantised wmmse runs 2 iterations and the plain one 20, both from max-slnr beams.");
        Rates small = Size.SMALL.file("schemes").run(lab, axis);
        Rates large = Size.LARGE.file("schemes").run(lab, axis);
        plot(section, "Fig. 6a", Size.SMALL, small);
        plot(section, "Fig. 7a", Size.LARGE, large);
        Size.BOTH.forEach(size -> size.file("schemes").addTo(section));

        section.add(Claims.ranking(
                "Fig. 6a: the best scheme without exchange",
                "max-slnr",
                small.of("global").xs().stream()
                        .map(snr -> small.leaders(LOCAL_SCHEMES, snr))
                        .distinct()
                        .toList(),
                "At every SNR.",
                best -> best.stream().allMatch("max-slnr"::equals)));
        section.add(Claims.atLeast(
                "Fig. 6a: free-set's least share of global above 15 dB",
                "close",
                small.of("free-set")
                        .with(small.of("global"), Statistic::percentOf)
                        .above(15)
                        .lowest(),
                100 - Claims.TOLERANCE_POINTS));
        for (boolean exact : List.of(false, true)) {
            String variant = exact ? EXACT : "";
            String prefix = exact ? "exact-" : "";
            String quantised = exact ? "exact-" : "free-set-";
            section.add(
                    variant,
                    Claims.range(
                            "Fig. 6a: gain of 35 bits over random1",
                            6,
                            11,
                            small.gain(quantised + "35-bits", prefix + "random1")));
            section.add(
                    variant,
                    Claims.range(
                            "Fig. 6a: gain of random1 over random2",
                            17,
                            32,
                            small.gain(prefix + "random1", prefix + "random2")));
            section.add(
                    variant,
                    Claims.range(
                            "Fig. 7a: gain of 84 bits over random1",
                            4,
                            8,
                            large.gain(quantised + "84-bits", prefix + "random1")));
        }
        List<String> leakageSchemes = List.of("min-gi", "max-slnr");
        section.add(higher(
                "Fig. 7a: mean rates of min-gi and max-slnr, with 8 antennas and with 4 (bit/s/Hz)",
                leakageSchemes.stream()
                        .map(scheme -> large.of(scheme).average())
                        .toList(),
                leakageSchemes.stream()
                        .map(scheme -> small.of(scheme).average())
                        .toList()));
        return section.add(higher(
                "Fig. 7a: free-set's share of global with 8 antennas and with 4 (%)",
                List.of(large.percentOf("free-set", "global")), List.of(small.percentOf("free-set", "global"))));
    }

    private static Finding higher(String subject, List<Statistic> eight, List<Statistic> four) {
        return Claims.holds(
                subject,
                "higher with 8",
                Text.list(IntStream.range(0, eight.size())
                        .mapToObj(i ->
                                eight.get(i).text(2) + " and " + four.get(i).text(2))),
                "Higher by more than both intervals.",
                IntStream.range(0, eight.size())
                        .allMatch(i -> eight.get(i).value() - four.get(i).value()
                                > eight.get(i).ci95() + four.get(i).ci95()));
    }

    private static void plot(Section section, String figure, Size size, Rates rates) {
        List<String> schemes = new ArrayList<>(List.of(
                "global",
                "free-set",
                "free-set-" + size.cellBits() + "-bits",
                "random1",
                "random2",
                "wmmse",
                "wmmse-" + size.baselineBits() + "-bits",
                "global-" + size.baselineBits() + "-bits"));
        schemes.addAll(LOCAL_SCHEMES);
        section.add(rates.chart(figure + ": " + size.words(), Rates.SNR_AXIS, schemes));
        Chart shares = new Chart(figure + " as a share of global", Rates.SNR_AXIS, "Share of global (%)")
                .colours(schemes)
                .rangeY(0, 100);
        schemes.stream()
                .skip(1)
                .forEach(scheme -> rates.of(scheme)
                        .with(rates.of("global"), Statistic::percentOf)
                        .asLine(shares, scheme));
        section.add(shares);
    }
}
