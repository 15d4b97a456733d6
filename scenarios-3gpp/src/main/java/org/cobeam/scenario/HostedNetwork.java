package org.cobeam.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import org.cobeam.core.PacketPort;
import org.cobeam.scenario.spi.drop.DropRun;

/** The part of a drop that users are promised. */
final class HostedNetwork implements Network {
    private final DropRun drop;

    HostedNetwork(DropRun drop) {
        this.drop = drop;
    }

    @Override
    public int cells() {
        return drop.cells();
    }

    @Override
    public int users() {
        return drop.users();
    }

    @Override
    public int servingCell(int user) {
        return drop.servingCell(user);
    }

    @Override
    public <E> void subscribe(String trace, Class<E> type, Consumer<? super E> listener) {
        drop.subscribe(trace, type, listener);
    }

    @Override
    public PacketPort port() {
        return drop.port();
    }

    @Override
    public void start() {
        drop.start();
    }

    @Override
    public long endNs() {
        return drop.endNs();
    }

    @Override
    public Map<String, Double> metrics() {
        return Collections.unmodifiableMap(drop.result().values());
    }
}
