package org.cobeam.validation.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Statistic;

/** Figs. 6a and 7a: all schemes against SNR. */
public final class AgainstSnr {
    static final List<String> LOCAL_SCHEMES = List.of("max-slnr", "min-gi", "max-snr", "random");

    private AgainstSnr() {}

    public static Section study(Lab lab) {
        Section section = new Section(
                "Rate against SNR",
                "free-set is the paper's scheme, and global the best beams known, not a proven optimum. random1 keeps the size of set that free-set chose and draws its members; random2 draws the size too. The quantised wmmse runs 2 iterations and the plain one 20, both from max-slnr beams.");
        Rates small = Size.SMALL.file("schemes").run(lab);
        Rates large = Size.LARGE.file("schemes").run(lab);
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
        section.add(Claims.range(
                "Fig. 6a: gain of 35 bits over random1", 6, 11, small.gain("free-set-35-bits", "random1")));
        section.add(Claims.range(
                "Fig. 6a: gain of 35 bits over random1, exact nulling",
                6,
                11,
                small.gain("exact-35-bits", "exact-random1")));
        section.add(Claims.range("Fig. 6a: gain of random1 over random2", 17, 32, small.gain("random1", "random2")));
        section.add(Claims.range(
                "Fig. 6a: gain of random1 over random2, exact nulling",
                17,
                32,
                small.gain("exact-random1", "exact-random2")));
        section.add(
                Claims.range("Fig. 7a: gain of 84 bits over random1", 4, 8, large.gain("free-set-84-bits", "random1")));
        section.add(Claims.range(
                "Fig. 7a: gain of 84 bits over random1, exact nulling",
                4,
                8,
                large.gain("exact-84-bits", "exact-random1")));
        for (String scheme : List.of("min-gi", "max-slnr")) {
            section.add(higher(
                    "Fig. 7a: mean rate of " + scheme + " with 8 antennas and with 4 (bit/s/Hz)",
                    large.of(scheme).average(),
                    small.of(scheme).average()));
        }
        return section.add(higher(
                "Fig. 7a: free-set's share of global with 8 antennas and with 4 (%)",
                large.percentOf("free-set", "global"), small.percentOf("free-set", "global")));
    }

    private static Finding higher(String subject, Statistic eight, Statistic four) {
        return Claims.holds(
                subject,
                "higher with 8",
                eight.text(2) + " and " + four.text(2),
                "Higher by more than both intervals.",
                eight.value() - four.value() > eight.ci95() + four.ci95());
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
