package org.cobeam.core;

/** The embedded event engine. It serves one thread and allocates only when its queue grows. */
public final class EventKernel implements Host {
    private final EventQueue events = new EventQueue();
    private long nowNs;

    /** Creates a kernel whose clock reads zero. */
    public EventKernel() {}

    @Override
    public long nowNs() {
        return nowNs;
    }

    @Override
    public void schedule(long timeNs, Runnable event) {
        events.add(nowNs, timeNs, event);
    }

    /** Runs events until none is left. */
    public void run() {
        runThrough(Long.MAX_VALUE);
    }

    /**
     * Runs the events up to and including a time, and leaves the clock there. A later call goes on from that time.
     *
     * @throws IllegalArgumentException if the time lies in the past
     */
    public void runUntil(long timeNs) {
        if (timeNs < nowNs) {
            throw new IllegalArgumentException("cannot run until " + timeNs + " ns: the clock reads " + nowNs + " ns");
        }
        runThrough(timeNs);
        nowNs = timeNs;
    }

    private void runThrough(long timeNs) {
        while (!events.isEmpty() && events.firstTimeNs() <= timeNs) {
            nowNs = events.firstTimeNs();
            events.removeFirst().run();
        }
    }
}
