package org.cobeam.swans.internal;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import org.cobeam.core.Host;

/** An event engine that keeps time in order and runs the events of one instant in a random order. */
final class ScramblingHost implements Host {
    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::timeNs).thenComparingLong(Event::lot));
    private final Random lots;
    private long nowNs;

    private record Event(long timeNs, long lot, Runnable action) {}

    ScramblingHost(long seed) {
        lots = new Random(seed);
    }

    @Override
    public long nowNs() {
        return nowNs;
    }

    @Override
    public void schedule(long timeNs, Runnable event) {
        events.add(new Event(timeNs, lots.nextLong(), event));
    }

    void run() {
        while (!events.isEmpty()) {
            Event event = events.remove();
            nowNs = event.timeNs;
            event.action.run();
        }
    }
}
