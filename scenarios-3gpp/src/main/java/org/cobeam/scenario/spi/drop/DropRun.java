package org.cobeam.scenario.spi.drop;

import java.util.function.Consumer;
import org.cobeam.core.PacketPort;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.spi.scheduling.Overseer;

/** One drop under one scheme on a host. Users reach it as a {@code Network}, which documents the methods. */
public interface DropRun {
    int cells();

    int users();

    int servingCell(int user);

    <E> void subscribe(String trace, Class<E> type, Consumer<? super E> listener);

    PacketPort port();

    /** Shows every later slot to an overseer. */
    void oversee(Overseer overseer);

    void start();

    long endNs();

    /** Returns all results, once the host has run the events at {@link #endNs()}. */
    DropResult result();
}
