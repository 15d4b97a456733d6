package org.cobeam.validation.internal.checks;

import java.util.List;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.scenario.Scenario;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.ClosedForms;
import org.cobeam.validation.internal.lab.Curve;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Statistic;
import org.cobeam.validation.internal.lab.Text;

/** Queueing, scheduling and link adaptation, through the whole slot loop. */
public final class PacketLevel {
    private static final String QUEUE = """
            preset: rayleigh
            cells: 1
            antennas: 1
            users_per_cell: 1
            channel: {k_factor: 100 dB}   # no fading
            snr: 0.001 dB                 # just over 10 Mbit/s, so a packet takes 4 whole slots
            link: shannon
            traffic: {type: poisson, packet_size: 5000 B}
            warm_up: 1 s
            duration: 20 s
            drops: 100
            """;
    private static final double SERVICE_MS = 4;
    private static final double SLOT_MS = 1;
    private static final double LINK_MBPS = 10;

    private static final String SHARED_CELL = """
            preset: rayleigh
            cells: 1
            antennas: 1
            snr: 10 dB
            fading: iid
            link: shannon
            average_window: 10 s
            warm_up: 2 s
            duration: 2 s
            drops: 50
            """;
    private static final double SHARED_SNR_DB = 10;
    private static final double BANDWIDTH_MHZ = 10;
    /** The closed form holds for endless averages. Ours still wander, and so sometimes pass over the best user. */
    private static final double FINITE_WINDOW_SHARE = 0.005;

    private static final String INTERFERED = """
            preset: pico-hex
            users_per_cell: 2
            schemes: [max-snr]
            warm_up: 1 s
            duration: 2 s
            drops: 12
            """;

    private PacketLevel() {}

    public static Section study(Lab lab) {
        Section section = new Section(
                "Packets",
                "The queue, the schedulers and link adaptation run through the same slot loop as any scenario. The block error curves hold the MCS fixed, and send packets through the link's own queue, block sizing and decoder.");
        delay(lab, section);
        multiuserGain(lab, section);
        BlockErrors.addTo(section, lab);
        Statistic errors =
                lab.packets(Scenario.parse(INTERFERED), "bler_first_tx").times(100);
        return section.add(Check.holds(
                        "First-transmission BLER under interference, with link adaptation",
                        "10 %",
                        errors.text(1) + " %",
                        "From 8 to 12 %.",
                        Math.abs(errors.value() - 10) <= 2))
                .scenario("The M/D/1 scenario; traffic.rate sets the load", QUEUE)
                .scenario("The multiuser scenario; scheduler and users_per_cell vary", SHARED_CELL)
                .scenario("The link adaptation scenario", INTERFERED);
    }

    /** Service starts only when a slot does, which delays each start of the Pollaczek-Khinchine queue by half a slot on average. */
    private static void delay(Lab lab, Section section) {
        Chart chart = new Chart("M/D/1 delay", "Load (%)", "Mean packet delay (ms)")
                .note("Markers are simulated. The line is D + ρD / (2(1 − ρ)) plus half a slot, with D = 4 ms.");
        Curve delays = Curve.of(
                List.of(10.0, 30.0, 50.0, 60.0, 70.0, 80.0),
                percent -> lab.packets(
                        Scenario.parse(QUEUE).with("traffic.rate", Text.plain(LINK_MBPS * percent / 100) + " Mbit/s"),
                        "packet_delay_mean_ms"));
        section.add(new Check("Mean delay of a slotted M/D/1 queue (ms)", 0)
                        .add(
                                chart,
                                "Poisson arrivals",
                                delays,
                                "% load",
                                percent -> SERVICE_MS * (1 + percent / (2 * (100 - percent))) + SLOT_MS / 2)
                        .finding())
                .add(chart);
    }

    /** Among users with equal statistics, proportional fairness serves the strongest (Viswanath, Tse and Laroia, 2002). */
    private static void multiuserGain(Lab lab, Section section) {
        Chart chart = new Chart("Multiuser gain under Rayleigh fading at 10 dB", "Users", Rates.RATE_AXIS)
                .note("Markers are simulated. The lines are the mean rates of the strongest user and of any one user.");
        section.add(new Check("Cell rate of proportional-fair under Rayleigh fading (bit/s/Hz)", FINITE_WINDOW_SHARE)
                .add(
                        chart,
                        "proportional-fair",
                        cellRates(lab, "proportional-fair"),
                        "users",
                        users -> ClosedForms.bestUserRateBpsHz((int) users, SHARED_SNR_DB))
                .finding());
        section.add(new Check("Cell rate of round-robin under Rayleigh fading (bit/s/Hz)", 0)
                .add(
                        chart,
                        "round-robin",
                        cellRates(lab, "round-robin"),
                        "users",
                        users -> ClosedForms.bestUserRateBpsHz(1, SHARED_SNR_DB))
                .finding());
        section.add(chart);
    }

    private static Curve cellRates(Lab lab, String scheduler) {
        return Curve.of(
                List.of(1.0, 2.0, 4.0, 8.0, 16.0),
                users -> lab.packets(
                                Scenario.parse(SHARED_CELL)
                                        .with("scheduler", scheduler)
                                        .with("users_per_cell", Text.plain(users)),
                                "cell_throughput_mbps")
                        .times(1 / BANDWIDTH_MHZ));
    }
}
