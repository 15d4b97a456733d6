package org.cobeam.config.spi.text;

import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** Reports how far the reading of a large input is. That happens while a scenario is checked, before any campaign exists. */
public final class ReadingProgress {
    private static final ThreadLocal<Consumer<String>> LISTENER = ThreadLocal.withInitial(() -> line -> {});
    private static final long LEAST_GAP_NS = 2_000_000_000L;

    private final String task;
    private long shownNs = System.nanoTime();

    /** Starts a task, such as "Reading city.npz". */
    public ReadingProgress(String task) {
        this.task = task;
    }

    /** Does some work, and passes on the lines of progress that this thread reports meanwhile. */
    public static int shownTo(Consumer<String> listener, IntSupplier work) {
        Consumer<String> before = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.getAsInt();
        } finally {
            LISTENER.set(before);
        }
    }

    /** Reports a line every two seconds, so that a short task shows none. */
    public void advanced(long done, long total) {
        if (System.nanoTime() - shownNs >= LEAST_GAP_NS) {
            shownNs = System.nanoTime();
            LISTENER.get().accept(task + ": " + 100 * done / Math.max(1, total) + " %");
        }
    }
}
