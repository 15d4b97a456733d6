package org.cobeam.validation.internal.paper;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Text;

/** Figs. 12 and 13: small cells with one and two users. */
public final class SmallCells {
    private static final List<String> PRESETS = List.of("pico-hex", "small-cell-2a");
    private static final String POWER_AXIS = "Transmit power (dBm)";
    private static final int CONSTANT_PERCENT = 5;

    private SmallCells() {}

    public static Section study(Lab lab) {
        Section section = new Section(
                "Small cells",
                "The paper cites TR 36.931 and TR 36.872 for its layout, but gives no parameters. pico-hex is our reading of it, with no shadowing or walls; small-cell-2a follows TR 36.872, which has both. Shares are of rates averaged over 24 to 30 dBm.");
        PaperFile oneUser = new PaperFile("small-cells-1-user");
        PaperFile twoUsers = new PaperFile("small-cells-2-users");
        Rates one = oneUser.run(lab, SnrAxis.VARIANCE_1);
        Rates two = twoUsers.run(lab, SnrAxis.VARIANCE_1);
        PRESETS.forEach(preset -> oneUser(section, preset, one.where("preset", preset)));
        PRESETS.forEach(preset -> twoUsers(section, preset, two.where("preset", preset)));
        oneUser.addTo(section);
        twoUsers.addTo(section);
        return section;
    }

    private static void oneUser(Section section, String preset, Rates rates) {
        List<String> baselines = withLocal("wmmse-2-bits", "global-2-bits");
        section.add(rates.chart(
                "Fig. 12, " + preset + ": one user a cell",
                POWER_AXIS,
                Stream.concat(Stream.of("global", "free-set", "free-set-35-bits"), baselines.stream())
                        .toList()));
        section.add(
                variant(preset),
                Claims.percent("Fig. 12: free-set's share of global", 96, rates.percentOf("free-set", "global")));
        section.add(
                variant(preset),
                Claims.percent("Fig. 12: its share with 35 bits", 90, rates.percentOf("free-set-35-bits", "global")));
        Function<String, Statistic> rise =
                scheme -> rates.of(scheme).last().percentAbove(rates.of(scheme).first());
        Statistic own = rise.apply("free-set");
        Comparator<String> byChange =
                Comparator.comparingDouble(scheme -> Math.abs(rise.apply(scheme).value()));
        List<String> most =
                baselines.stream().sorted(byChange.reversed()).limit(2).toList();
        section.add(
                variant(preset),
                Claims.holds(
                        "Fig. 12: rise from 24 to 30 dBm of free-set, and of the two baselines that change most",
                        "rises; almost constant",
                        own.text(1) + " %; "
                                + Text.list(most.stream()
                                        .map(scheme -> scheme + " "
                                                + rise.apply(scheme).text(1) + " %")),
                        "Above " + CONSTANT_PERCENT + " % for free-set, and below it for every baseline.",
                        own.value() > CONSTANT_PERCENT
                                && Math.abs(rise.apply(most.get(0)).value()) < CONSTANT_PERCENT));
    }

    private static void twoUsers(Section section, String preset, Rates rates) {
        section.add(rates.chart(
                "Fig. 13, " + preset + ": two users a cell",
                POWER_AXIS,
                withLocal("global", "free-set", "free-set-132-bits", "free-set-168-bits", "zf", "dpc")));
        section.add(
                variant(preset),
                Claims.percent("Fig. 13: free-set's share of global", 89, rates.percentOf("free-set", "global")));
        List<Double> cellBits = List.of(132.0, 168.0);
        section.add(
                variant(preset),
                Claims.range(
                        "Fig. 13: share of the unquantised rate kept with 135 bits (we try 132 and 168)",
                        94,
                        94,
                        Curve.of(
                                cellBits,
                                bits -> rates.percentOf("free-set-" + Text.plain(bits) + "-bits", "free-set"))));
    }

    /** The first preset is our reading of the paper's layout, so it is the one that counts. */
    private static String variant(String preset) {
        return preset.equals(PRESETS.get(0)) ? "" : "in " + preset;
    }

    private static List<String> withLocal(String... schemes) {
        return Stream.concat(Stream.of(schemes), AgainstSnr.LOCAL_SCHEMES.stream())
                .toList();
    }
}
