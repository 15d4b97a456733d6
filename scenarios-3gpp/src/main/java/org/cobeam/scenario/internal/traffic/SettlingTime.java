package org.cobeam.scenario.internal.traffic;

import java.util.OptionalLong;
import org.cobeam.mac.spi.settings.BackhaulSettings;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.scenario.traffic.Traffic;

/** The default warm-up: how long a drop needs to forget that it started empty. docs/models.md gives the measurements. */
public final class SettlingTime {
    /** The declared default. It stays wherever the user's own times count from the start of the warm-up. */
    public static final long SHORT_NS = 200_000_000;

    private static final double AVERAGE_WINDOWS = 5;
    private static final double COORDINATION_CYCLES = 10;
    /** A user's link adaptation learns only while it is served, which takes about this many files. */
    private static final double FILES = 6;

    private static final double STREAM_S = 1;
    private static final double LEAST_FOR_FILES_S = 2;
    private static final double MOST_S = 10;
    private static final long STEP_NS = 100_000_000;

    private SettlingTime() {}

    /** Returns the warm-up, or nothing if traffic or outages follow a timetable that a longer one would swallow. */
    public static OptionalLong ns(Traffic traffic, MacSettings mac) {
        BackhaulSettings backhaul = mac.backhaul();
        double trafficS = trafficS(traffic);
        if (Double.isNaN(trafficS)
                || backhaul.outages().stream()
                        .anyMatch(outage -> outage.startNs() > 0 || outage.durationNs() != null)) {
            return OptionalLong.empty();
        }
        long tripNs = Math.min(
                2 * (backhaul.linkLatencyNs() + backhaul.jitterNs()),
                mac.coordination().deadlineNs());
        double controlNs = AVERAGE_WINDOWS * (double) mac.averageWindowNs()
                + COORDINATION_CYCLES * (double) (tripNs + mac.coordination().periodNs());
        long ns = Math.round(Math.min(MOST_S * 1e9, Math.max(controlNs, trafficS * 1e9)));
        return OptionalLong.of(Math.max(SHORT_NS, (ns + STEP_NS - 1) / STEP_NS * STEP_NS));
    }

    /** Returns NaN for traces, hosts and plugins, whose timing is the user's. */
    private static double trafficS(Traffic traffic) {
        if (traffic instanceof Mix mix) {
            return mix.parts().stream()
                    .mapToDouble(part -> trafficS(part.traffic().create()))
                    .max()
                    .orElseThrow();
        }
        if (traffic instanceof Ftp1 ftp) {
            return filesS(1 / ftp.arrivalRatePerS());
        }
        if (traffic instanceof Ftp2 ftp) {
            return filesS((double) ftp.readingTimeNs() / 1e9);
        }
        if (traffic instanceof Ftp3 ftp) {
            return filesS(1 / ftp.arrivalRatePerS());
        }
        if (traffic instanceof Cbr
                || traffic instanceof Poisson
                || traffic instanceof Voip
                || traffic instanceof XrVideo) {
            return STREAM_S;
        }
        return traffic instanceof FullBuffer ? 0 : Double.NaN;
    }

    private static double filesS(double gapS) {
        return Math.max(LEAST_FOR_FILES_S, FILES * gapS);
    }
}
