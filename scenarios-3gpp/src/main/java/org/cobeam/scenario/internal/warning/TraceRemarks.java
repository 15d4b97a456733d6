package org.cobeam.scenario.internal.warning;

import java.util.List;
import org.cobeam.scenario.internal.traffic.Replay;
import org.cobeam.scenario.spi.settings.PacketSettings;

/** Says how recorded traffic was read, and warns of a trace that misses the measured time. */
public final class TraceRemarks {
    private TraceRemarks() {}

    public static List<String> notes(PacketSettings run) {
        return Replay.tracesOf(run.traffic().create())
                .map(trace -> trace.note(run.warmUpNs(), run.warmUpNs() + run.durationNs()))
                .toList();
    }

    static List<String> warnings(PacketSettings run) {
        return Replay.tracesOf(run.traffic().create())
                .flatMap(trace -> trace.warning(run.warmUpNs(), run.warmUpNs() + run.durationNs()).stream())
                .toList();
    }
}
