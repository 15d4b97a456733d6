package org.cobeam.campaign.spi;

import org.cobeam.core.InputException;

/** Fits the number of threads to the heap. */
public final class MemoryLimit {
    private static final long MIB = 1 << 20;
    /** For the scenario, the summary and the report. */
    private static final long RESERVE_BYTES = 32 * MIB;

    private MemoryLimit() {}

    /** Returns how many threads fit in this JVM's heap, or refuses the job if not even one does. */
    public static int threads(long bytesPerThread) {
        return threads(bytesPerThread, "JAVA_OPTS=-Xmx");
    }

    /** The same, where a {@code setting} other than the launcher's, followed by a size, gives Java more. */
    public static int threads(long bytesPerThread, String setting) {
        long heapBytes = Runtime.getRuntime().maxMemory();
        long fitting = (heapBytes - RESERVE_BYTES) / Math.max(1, bytesPerThread);
        if (fitting < 1) {
            long neededMib = bytesPerThread / MIB + RESERVE_BYTES / MIB + 1;
            throw new InputException("one drop of this scenario needs about " + neededMib + " MiB, and Java may use "
                    + heapBytes / MIB
                    + " MiB. Use fewer cells, users, antennas or subbands, or give Java more, as with " + setting
                    + (neededMib * 5 / 4 / 1024 + 1) + "g");
        }
        return (int) Math.min(Integer.MAX_VALUE, fitting);
    }
}
