package org.cobeam.mac.internal.rlc;

import java.util.Arrays;

/** A queue of longs, first in, first out, that allocates only when it grows. */
final class LongQueue {
    private long[] ring = new long[8];
    private int head;
    private int size;

    void add(long value) {
        if (size == ring.length) {
            long[] larger = new long[2 * size];
            Arrays.setAll(larger, i -> i < size ? ring[(head + i) % size] : 0);
            ring = larger;
            head = 0;
        }
        ring[(head + size++) & (ring.length - 1)] = value;
    }

    long remove() {
        if (size == 0) {
            throw new IllegalStateException("the queue is empty");
        }
        long value = ring[head];
        head = (head + 1) & (ring.length - 1);
        size--;
        return value;
    }
}
