package org.cobeam.mac.internal.meter;

import java.util.List;
import org.cobeam.core.spi.DropResult.Half;
import org.cobeam.mac.spi.Window;

/** Sums the network's traffic over each half of the measured time. */
final class TrendMeter {
    private final Span first;
    private final Span second;

    TrendMeter(Window window) {
        long middleNs = (window.startNs() + window.endNs()) / 2;
        first = new Span(new Window(window.startNs(), middleNs));
        second = new Span(new Window(middleNs, window.endNs()));
    }

    /** Counts a packet that came together with {@code earlierBytes} of the same file or frame. */
    void offered(int bytes, long earlierBytes, long timeNs) {
        first.offered(bytes, earlierBytes, timeNs);
        second.offered(bytes, earlierBytes, timeNs);
    }

    /** Counts a packet that is pending no more: sent, or else refused by a full queue. */
    void left(int bytes, long timeNs, boolean sent) {
        first.left(bytes, timeNs, sent);
        second.left(bytes, timeNs, sent);
    }

    List<Half> halves() {
        return List.of(first.half(), second.half());
    }

    private static final class Span {
        private final Window window;
        private double offeredBytes;
        private double offeredSquares;
        private double sentBytes;
        private double backlogByteNs;

        Span(Window window) {
            this.window = window;
        }

        void offered(int bytes, long earlierBytes, long timeNs) {
            backlogByteNs += bytes * remainingNs(timeNs);
            if (window.holds(timeNs)) {
                offeredBytes += bytes;
                offeredSquares += bytes * (bytes + 2.0 * (double) earlierBytes);
            }
        }

        void left(int bytes, long timeNs, boolean sent) {
            backlogByteNs -= bytes * remainingNs(timeNs);
            sentBytes += sent && window.holdsEnd(timeNs) ? bytes : 0;
        }

        private double remainingNs(long timeNs) {
            return (double) Math.max(0, window.endNs() - Math.max(timeNs, window.startNs()));
        }

        Half half() {
            return new Half(offeredBytes, offeredSquares, sentBytes, backlogByteNs / remainingNs(0));
        }
    }
}
