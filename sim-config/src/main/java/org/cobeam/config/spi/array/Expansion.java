package org.cobeam.config.spi.array;

import java.util.Locale;
import org.cobeam.core.InputException;

/** The limits on what a file may expand to in memory. They are checked before anything is expanded. */
public final class Expansion {
    /** One compressed array, or all arrays of a MATLAB v5 file. */
    static final long MOST_BYTES = Integer.MAX_VALUE;

    private static final double USABLE_SHARE_OF_HEAP = 0.8;

    private Expansion() {}

    static void check(String label, double bytes) {
        if (bytes > MOST_BYTES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: expands to %.1f GiB, past the limit of 2 GiB; a .npy file or an uncompressed .npz may have any size",
                    label,
                    bytes / (1 << 30)));
        }
    }

    /** Refuses to take so many more bytes of heap if too little would be left. */
    public static void checkRoom(String label, double bytes) {
        if (bytes > room()) {
            System.gc();
            if (bytes > room()) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s: does not fit in the heap of %d MiB; give a larger one, such as JAVA_OPTS=-Xmx16g",
                        label,
                        Runtime.getRuntime().maxMemory() >> 20));
            }
        }
    }

    private static double room() {
        Runtime runtime = Runtime.getRuntime();
        return USABLE_SHARE_OF_HEAP * runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
