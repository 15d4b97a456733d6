package org.cobeam.mac.spi;

import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.spi.TraceSource;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.mac.trace.HandoverEvent;
import org.cobeam.mac.trace.LinkEvent;
import org.cobeam.mac.trace.PacketEvent;

/** The trace sources of one network. */
public record Traces(
        TraceSource<PacketEvent> packets,
        TraceSource<AllocationEvent> allocations,
        TraceSource<BackhaulEvent> backhaul,
        TraceSource<HandoverEvent> handovers,
        TraceSource<LinkEvent> links) {
    public static final List<String> NAMES =
            new Traces().all().stream().map(TraceSource::name).toList();

    public Traces() {
        this(
                new TraceSource<>("packets", PacketEvent.class),
                new TraceSource<>("allocations", AllocationEvent.class),
                new TraceSource<>("backhaul", BackhaulEvent.class),
                new TraceSource<>("handovers", HandoverEvent.class),
                new TraceSource<>("links", LinkEvent.class));
    }

    /** Returns a source by name, or refuses an unknown one. */
    public TraceSource<?> named(String name) {
        return all().stream()
                .filter(source -> source.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("unknown trace '" + name + "'; there are " + String.join(", ", NAMES)));
    }

    private List<TraceSource<?>> all() {
        return List.of(packets, allocations, backhaul, handovers, links);
    }
}
