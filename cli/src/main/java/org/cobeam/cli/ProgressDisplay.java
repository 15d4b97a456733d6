package org.cobeam.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cobeam.campaign.Progress;
import org.cobeam.cli.internal.Front;
import org.jspecify.annotations.Nullable;

/** Shows a bar on a terminal. In a log it writes a line for each tenth of the work, at most one every two seconds. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int WIDTH = 79;
    private static final String BLANK_LINE = "\r" + " ".repeat(WIDTH) + "\r";
    private static final long LEAST_GAP_NS = 2_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal;
    private final long startNs = System.nanoTime();
    private @Nullable ProgressBar bar;
    private long loggedTenths = -1;
    private long loggedNs;

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    ProgressDisplay(PrintWriter err) {
        this(err, Boolean.getBoolean("cobeam.terminal"));
    }

    ProgressDisplay(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public void advanced(long done, long total) {
        if (err instanceof Front front) {
            front.advanced(done, total);
            return;
        }
        if (terminal) {
            bar = bar == null ? newBar(done, total) : bar;
            bar.maxHint(total).stepTo(done);
            return;
        }
        long elapsedNs = System.nanoTime() - startNs;
        long percent = done >= total ? 100 : (long) (100.0 * done / total);
        if (percent / 10 > loggedTenths
                && (loggedTenths < 0 || percent == 100 || elapsedNs - loggedNs >= LEAST_GAP_NS)) {
            loggedTenths = percent / 10;
            loggedNs = elapsedNs;
            err.printf(Locale.ROOT, "%3d %% done after %.1f s%n", percent, elapsedNs / 1e9);
        }
    }

    private ProgressBar newBar(long done, long total) {
        return new ProgressBarBuilder()
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(line -> show("\r" + line), WIDTH))
                .build();
    }

    @Override
    public void note(String line) {
        if (err instanceof Front front) {
            front.note(line);
        } else {
            show((terminal ? BLANK_LINE : "") + line + System.lineSeparator());
        }
    }

    private void show(String text) {
        err.print(text);
        err.flush();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            show(BLANK_LINE);
        }
    }
}
