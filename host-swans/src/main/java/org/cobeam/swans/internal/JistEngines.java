package org.cobeam.swans.internal;

import com.google.common.base.Throwables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.cobeam.campaign.spi.work.Workload;
import org.cobeam.core.OrderedHost;
import org.cobeam.core.spi.DropResult;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.drop.DropRun;

/** Runs drops with JiST as their event engine. Drops that run at the same time each get an instance of their own. */
final class JistEngines implements Workload.PacketHost, AutoCloseable {
    private final JistHome home;
    private final Queue<Jist> idle = new ConcurrentLinkedQueue<>();

    /** Loads the first instance at once, so that an unusable copy is reported before any drop starts. */
    JistEngines(JistHome home) {
        this.home = home;
        idle.add(load());
    }

    @Override
    public DropResult run(Engine engine, int scheme, long drop, Consumer<DropRun> setUp) {
        Jist jist = Objects.requireNonNullElseGet(idle.poll(), this::load);
        jist.begin(Thread.currentThread().getContextClassLoader());
        DropRun network = engine.network(scheme, drop, new OrderedHost(jist));
        setUp.accept(network);
        network.start();
        Optional<Throwable> failure = jist.run();
        idle.add(jist);
        if (failure.isPresent()) {
            Throwables.throwIfUnchecked(failure.get());
            throw new IllegalStateException(failure.get());
        }
        return network.result();
    }

    @Override
    public void close() {
        idle.forEach(Jist::close);
    }

    private Jist load() {
        return new Jist(home, List.of(), Map.of());
    }
}
