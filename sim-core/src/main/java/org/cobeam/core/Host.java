package org.cobeam.core;

/** The clock and event queue that a network runs on: {@link EventKernel}, or an adapter to another simulator. */
public interface Host {
    /** Returns the simulated time in nanoseconds. */
    long nowNs();

    /**
     * Runs an event at a simulated time. Events of one instant run in the order in which they were scheduled. Wrap an
     * engine that does not promise that in an {@link OrderedHost}.
     *
     * @throws IllegalArgumentException if the time lies in the past
     */
    void schedule(long timeNs, Runnable event);
}
