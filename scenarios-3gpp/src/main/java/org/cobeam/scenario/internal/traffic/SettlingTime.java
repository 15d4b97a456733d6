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
    private static final double COORDINATION_CYCLES = 5;
    private static final double RELAXATION_TIMES = 2;
    /** What a cell carries, roughly, when its neighbours are busy too. */
    private static final double TYPICAL_BPS_HZ = 4;
    /** Towards a load of 1 the queues take for ever, and the campaign warns instead. */
    private static final double MOST_LOAD = 0.75;

    private static final double MOST_S = 10;
    /** Coarse steps let the points of most sweeps measure the same arrivals, which keeps their curves smooth. */
    private static final long STEP_NS = 1_000_000_000;

    private final double cellBps;
    private double load;
    private double fileS;
    private boolean timetabled;

    private SettlingTime(double cellBps) {
        this.cellBps = cellBps;
    }

    /** Returns the warm-up, or nothing if traffic or outages follow a timetable that a longer one would swallow. */
    public static OptionalLong ns(Traffic traffic, MacSettings mac, int usersPerCell, double downlinkHz) {
        BackhaulSettings backhaul = mac.backhaul();
        SettlingTime queues = new SettlingTime(TYPICAL_BPS_HZ * downlinkHz);
        queues.add(traffic, usersPerCell);
        if (queues.timetabled
                || backhaul.outages().stream()
                        .anyMatch(outage -> outage.startNs() > 0 || outage.durationNs() != null)) {
            return OptionalLong.empty();
        }
        long tripNs = Math.min(
                2 * (backhaul.linkLatencyNs() + backhaul.jitterNs()),
                mac.coordination().deadlineNs());
        double controlNs = AVERAGE_WINDOWS * (double) mac.averageWindowNs()
                + COORDINATION_CYCLES * (double) (tripNs + mac.coordination().periodNs());
        long ns = Math.round(Math.min(MOST_S * 1e9, Math.max(controlNs, queues.seconds() * 1e9)));
        return OptionalLong.of((ns + STEP_NS - 1) / STEP_NS * STEP_NS);
    }

    /** A cell is taken as an M/M/1 queue of files, whose relaxation time is S / (1 − √load)² for a service time S. */
    private double seconds() {
        double slack = 1 - Math.sqrt(Math.min(MOST_LOAD, load));
        return RELAXATION_TIMES * fileS / (slack * slack);
    }

    private void add(Traffic traffic, double users) {
        if (traffic instanceof Mix mix) {
            double shares = mix.parts().stream().mapToDouble(Mix.Part::share).sum();
            mix.parts().forEach(part -> add(part.traffic().create(), users * part.share() / shares));
        } else if (traffic instanceof FullBuffer) {
            load += users;
        } else if (traffic instanceof Ftp1 ftp) {
            addFiles(ftp.file(), ftp.arrivalRatePerS());
        } else if (traffic instanceof Ftp2 ftp) {
            addFiles(ftp.file(), users * 1e9 / (double) ftp.readingTimeNs());
        } else if (traffic instanceof Ftp3 ftp) {
            addFiles(ftp.file(), users * ftp.arrivalRatePerS());
        } else if (traffic instanceof Cbr cbr) {
            addRate(users * cbr.stream().rateBps());
        } else if (traffic instanceof Poisson poisson) {
            addRate(users * poisson.stream().rateBps());
        } else if (traffic instanceof XrVideo video) {
            addRate(users * video.rateBps());
        } else if (!(traffic instanceof Voip)) {
            // Traces, hosts and plugins keep their own time.
            timetabled = true;
        }
    }

    private void addFiles(FileShape file, double perS) {
        double bits = (double) file.fileSizeBytes() * Byte.SIZE;
        fileS = Math.max(fileS, bits / cellBps);
        addRate(bits * perS);
    }

    private void addRate(double bps) {
        load += bps / cellBps;
    }
}
