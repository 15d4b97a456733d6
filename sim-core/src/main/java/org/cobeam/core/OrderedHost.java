package org.cobeam.core;

import java.util.HashSet;
import java.util.Set;

/**
 * Gives the guarantees of {@link Host} to an engine that scrambles the events of one instant or accepts times in the
 * past. It keeps its own queue and asks the engine for one wake-up an instant.
 */
public final class OrderedHost implements Host {
    private final Host engine;
    private final EventQueue events = new EventQueue();
    private final Set<Long> wakeUpsNs = new HashSet<>();
    private final Runnable wakeUp = this::runInstant;

    /** Wraps an engine that runs events in time order, with ties in any order. */
    public OrderedHost(Host engine) {
        this.engine = engine;
    }

    @Override
    public long nowNs() {
        return engine.nowNs();
    }

    @Override
    public void schedule(long timeNs, Runnable event) {
        events.add(nowNs(), timeNs, event);
        if (wakeUpsNs.add(timeNs)) {
            engine.schedule(timeNs, wakeUp);
        }
    }

    private void runInstant() {
        long nowNs = nowNs();
        while (!events.isEmpty() && events.firstTimeNs() <= nowNs) {
            events.removeFirst().run();
        }
        wakeUpsNs.remove(nowNs);
    }
}
