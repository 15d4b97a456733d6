package org.cobeam.validation.internal.checks;

import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.core.spi.Decibels;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.ClosedForms;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;

/** Schemes whose mean rate under Rayleigh fading has a closed form. */
public final class Baselines {
    private static final String SCENARIO = """
            preset: rayleigh
            antennas: 4
            cells: %s
            users_per_cell: %s
            drops: 20000
            schemes: [%s]
            sweep:
              snr: [-10 dB, -5 dB, 0 dB, 5 dB, 10 dB, 15 dB, 20 dB]
            """;

    private Baselines() {}

    public static Section study(Lab lab) {
        Chart seven = chart("Seven cells with one user each");
        Chart few = chart("Fewer users than antennas");
        Check check = new Check("Rate per cell of five baselines, against closed forms (bit/s/Hz)", 0);
        Rates full = lab.rates(SCENARIO.formatted(7, 1, "max-snr, random"));
        check.add(seven, "max-snr", full.of("max-snr"), "dB", snrDb -> ClosedForms.meanRateBpsHz(4, 6, snrDb));
        check.add(seven, "random", full.of("random"), "dB", snrDb -> ClosedForms.meanRateBpsHz(1, 6, snrDb));
        check.add(
                few,
                "min-gi in 3 cells",
                lab.rates(SCENARIO.formatted(3, 1, "min-gi")).of("min-gi"),
                "dB",
                snrDb -> ClosedForms.meanRateBpsHz(2, 0, snrDb));
        check.add(
                few,
                "zf for 2 users",
                lab.rates(SCENARIO.formatted(1, 2, "zf")).of("zf"),
                "dB",
                snrDb -> 2 * ClosedForms.meanRateBpsHz(3, 0, snrDb - Decibels.fromRatio(2)));
        check.add(
                few,
                "max-slnr for 1 user",
                lab.rates(SCENARIO.formatted(1, 1, "max-slnr")).of("max-slnr"),
                "dB",
                snrDb -> ClosedForms.meanRateBpsHz(4, 0, snrDb));
        return new Section(
                        "Baselines",
                        "With 4 antennas and Rayleigh fading, a beam that is matched within d dimensions has a Gamma(d) gain, and each beam that ignores a user adds an exponential interferer.")
                .add(seven)
                .add(few)
                .add(check.finding());
    }

    private static Chart chart(String title) {
        return new Chart(title, Rates.SNR_AXIS, Rates.RATE_AXIS)
                .note("Markers are simulated, and lines are closed forms.");
    }
}
