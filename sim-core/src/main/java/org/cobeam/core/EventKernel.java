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
        while (!events.isEmpty()) {
            nowNs = events.firstTimeNs();
            events.removeFirst().run();
        }
    }
}
