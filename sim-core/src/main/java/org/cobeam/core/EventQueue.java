package org.cobeam.core;

import java.util.Arrays;

/** A binary heap of events, ordered by time and then by insertion. Parallel arrays keep it free of allocation. */
final class EventQueue {
    private long[] timesNs = new long[16];
    private long[] sequences = new long[16];
    private Runnable[] events = new Runnable[16];
    private int size;
    private long nextSequence;

    boolean isEmpty() {
        return size == 0;
    }

    long firstTimeNs() {
        return timesNs[0];
    }

    void add(long nowNs, long timeNs, Runnable event) {
        if (timeNs < nowNs) {
            throw new IllegalArgumentException(
                    "cannot schedule an event in the past: " + timeNs + " ns is before " + nowNs + " ns");
        }
        if (size == events.length) {
            timesNs = Arrays.copyOf(timesNs, 2 * size);
            sequences = Arrays.copyOf(sequences, 2 * size);
            events = Arrays.copyOf(events, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && timesNs[(hole - 1) / 2] > timeNs) {
            move((hole - 1) / 2, hole);
            hole = (hole - 1) / 2;
        }
        timesNs[hole] = timeNs;
        sequences[hole] = nextSequence++;
        events[hole] = event;
    }

    Runnable removeFirst() {
        Runnable first = events[0];
        int last = --size;
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            if (child + 1 < last && precedes(child + 1, child)) {
                child++;
            }
            if (precedes(last, child)) {
                break;
            }
            move(child, hole);
            hole = child;
        }
        move(last, hole);
        return first;
    }

    private boolean precedes(int a, int b) {
        return timesNs[a] < timesNs[b] || (timesNs[a] == timesNs[b] && sequences[a] < sequences[b]);
    }

    private void move(int from, int to) {
        timesNs[to] = timesNs[from];
        sequences[to] = sequences[from];
        events[to] = events[from];
    }
}
