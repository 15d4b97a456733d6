package org.cobeam.config.spi.text;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Reports how far the reading of a large input is. That happens while a scenario is checked, before any campaign exists, so the
 * lines go to a log, at a level that is silent by default.
 */
public final class ReadingProgress {
    private static final String LOG = "org.cobeam.reading";
    private static final long LEAST_GAP_NS = 2_000_000_000L;

    private final String task;
    private long shownNs = System.nanoTime();

    /** Starts a task, such as "Reading city.npz". */
    public ReadingProgress(String task) {
        this.task = task;
    }

    /** Does some work, and passes on the lines of progress that this thread reports meanwhile. */
    public static int shownTo(Consumer<String> listener, IntSupplier work) {
        Logger log = Logger.getLogger(LOG);
        Handler handler = new Forwarder(Thread.currentThread(), listener);
        log.setLevel(Level.FINE);
        log.addHandler(handler);
        try {
            return work.getAsInt();
        } finally {
            log.removeHandler(handler);
        }
    }

    /** Reports a line every two seconds, so that a short task shows none. */
    public void advanced(long done, long total) {
        if (System.nanoTime() - shownNs >= LEAST_GAP_NS) {
            shownNs = System.nanoTime();
            Logger.getLogger(LOG).fine(task + ": " + 100 * done / Math.max(1, total) + " %");
        }
    }

    private static final class Forwarder extends Handler {
        private final Thread reader;
        private final Consumer<String> listener;

        Forwarder(Thread reader, Consumer<String> listener) {
            this.reader = reader;
            this.listener = listener;
        }

        @Override
        public void publish(LogRecord line) {
            if (Thread.currentThread().equals(reader)) {
                listener.accept(line.getMessage());
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
