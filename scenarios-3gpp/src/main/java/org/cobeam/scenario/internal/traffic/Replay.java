package org.cobeam.scenario.internal.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.ReadOnce;
import org.cobeam.core.config.Component;
import org.cobeam.core.spi.Inline;
import org.cobeam.scenario.internal.traffic.recorded.RecordedPacket;
import org.cobeam.scenario.internal.traffic.recorded.RecordedTrace;
import org.cobeam.scenario.internal.traffic.recorded.Recording;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;

/** Replays recorded packets. The rows may come in any order. */
@Component(name = "trace", help = "Replays recorded packets from a table, a Wireshark or tshark export, or a capture.")
public record Replay(@Inline Recording recording, @Inline ReadOnce<RecordedTrace> kept) implements Traffic {
    /** Returns the traces that a traffic model replays, by itself or in the parts of a mix. */
    public static Stream<RecordedTrace> tracesOf(Traffic traffic) {
        if (traffic instanceof Mix mix) {
            return mix.parts().stream().flatMap(part -> tracesOf(part.traffic().create()));
        }
        return traffic instanceof Replay replay ? Stream.of(replay.trace()) : Stream.empty();
    }

    private RecordedTrace trace() {
        return kept.get(() -> RecordedTrace.read(recording, Integer.MAX_VALUE));
    }

    @Override
    public void check(int users) {
        if (trace().packets().stream().anyMatch(packet -> packet.user() >= users)) {
            // Reading again names the lines.
            RecordedTrace.read(recording, users);
        }
    }

    @Override
    public Source open(List<Flow> flows) {
        List<RecordedPacket> packets = trace().packets();
        Map<Integer, List<Flow>> receivers = new HashMap<>(flows.stream().collect(Collectors.groupingBy(Flow::user)));
        receivers.put(RecordedPacket.EVERYONE, flows);
        return new Source() {
            private int next;

            @Override
            public void offerUntil(long nowNs) {
                for (; next < packets.size() && packets.get(next).timeNs() <= nowNs; next++) {
                    RecordedPacket packet = packets.get(next);
                    receivers
                            .getOrDefault(packet.user(), List.of())
                            .forEach(flow -> flow.offerPacket(packet.timeNs(), packet.bytes()));
                }
            }
        };
    }
}
