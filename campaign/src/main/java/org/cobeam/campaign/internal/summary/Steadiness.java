package org.cobeam.campaign.internal.summary;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.campaign.spi.statistics.Moments;
import org.cobeam.core.spi.DropResult.Half;

/**
 * Tells from the two halves of the measured time whether one scheme's drops were in a steady state. A trend counts only
 * if it is large enough to matter, and too clear for chance.
 */
final class Steadiness {
    /** A campaign makes many of these tests, so each must seldom raise a false alarm. */
    private static final double CONFIDENCE = 0.9995;

    private static final double ARRIVAL_DEVIATIONS = 4;
    private static final double LEAST_UNSENT_SHARE = 0.02;
    private static final double LEAST_BACKLOG_CHANGE = 0.1;
    private static final double LEAST_THROUGHPUT_CHANGE = 0.02;

    private final Moments backlogChange = new Moments();
    private final Moments throughputChange = new Moments();
    private final Moments unsentBytes = new Moments();
    private double offeredBytes;
    private double offeredSquares;

    /** What is wrong, in words that take the schemes and points concerned. */
    enum Fault {
        GROWING("queues keep growing or overflow under %s: some users are offered more than they can get, so delays and"
                + " UPT depend on `warm_up`, `duration` and `queue_limit`. Lower the load for a steady state"),
        DRIFTING("queues or throughput still drift in the measured time under %s. Raise `warm_up`; if that does not"
                + " help, the load is too high for some users");

        final String warning;

        Fault(String warning) {
            this.warning = warning;
        }
    }

    void add(List<Half> halves) {
        if (halves.isEmpty()) {
            return;
        }
        Half first = halves.get(0);
        Half second = halves.get(1);
        backlogChange.add(change(first.meanBacklogBytes(), second.meanBacklogBytes()));
        throughputChange.add(change(first.sentBytes(), second.sentBytes()));
        // By the second half, queues that merely filled up from empty have done so.
        unsentBytes.add(second.offeredBytes() - second.sentBytes());
        offeredBytes += second.offeredBytes();
        offeredSquares += second.offeredSquares();
    }

    /** Measures against the mean of both, which keeps one overloaded drop from outweighing all others. */
    private static double change(double before, double after) {
        return 2 * (after - before) / (after + before);
    }

    Optional<Fault> fault() {
        double unsent = unsentBytes.total();
        // Even one drop shows an overload that the randomness of its arrivals cannot explain.
        if (unsent > LEAST_UNSENT_SHARE * offeredBytes
                && (unsent > ARRIVAL_DEVIATIONS * Math.sqrt(offeredSquares) || exceeds(unsentBytes, 0))) {
            return Optional.of(Fault.GROWING);
        }
        return exceeds(backlogChange, LEAST_BACKLOG_CHANGE) || exceeds(throughputChange, LEAST_THROUGHPUT_CHANGE)
                ? Optional.of(Fault.DRIFTING)
                : Optional.empty();
    }

    private static boolean exceeds(Moments perDrop, double least) {
        Estimate mean = perDrop.estimate();
        // Drops that all agree exactly show a pattern, such as that of the TDD slots, and no trend.
        if (!(mean.ci95() > 0)) {
            return false;
        }
        double error = mean.ci95() / Estimate.studentFactor(mean.drops());
        double factor = TDistribution.of((double) mean.drops() - 1).inverseCumulativeProbability(CONFIDENCE);
        return Math.abs(mean.value()) > Math.max(least, factor * error);
    }
}
