package org.cobeam.mac.spi;

import java.util.List;
import java.util.function.LongConsumer;
import org.cobeam.core.PacketPort;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.spi.scheduling.Overseer;

/** The MAC of one packet-level drop. */
public interface Downlink extends PacketPort {
    /** Returns the way into each user's queue. */
    List<? extends UserQueue> users();

    Traces traces();

    /** Shows every later slot to an overseer. */
    void oversee(Overseer overseer);

    /** Schedules the first slot, at time 0. At the start of each slot, {@code arrivals} offers what has arrived by then. */
    void start(LongConsumer arrivals);

    /** Closes the meters. Call it once, after the host has run to the end of the measured time. */
    DropResult result();
}
