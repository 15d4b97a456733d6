package org.cobeam.campaign.internal.summary;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.store.Journal;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.store.PointPlan.StopRule;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;

/**
 * How far a sweep point has to be run. A stopping rule is looked at on a fixed ladder of drop counts, so where it
 * stops does not depend on threads, shards or interruptions.
 */
public final class Horizon {
    private static final int GROWTH_DIVISOR = 4;

    private final Mode mode;
    private final PointPlan point;
    private long endDrop;
    private boolean settled;
    private boolean missedTarget;

    public Horizon(Mode mode, PointPlan point) {
        this.mode = mode;
        this.point = point;
        StopRule stop = point.stop();
        endDrop = stop == null ? point.endDrop() : rung(stop.minDrops());
    }

    private long rung(long atLeast) {
        return Math.min(point.endDrop(), mode.blockEnd(atLeast - 1));
    }

    public PointPlan point() {
        return point;
    }

    /** Returns the end of the drops that are known to be needed. */
    public long endDrop() {
        return endDrop;
    }

    /** Returns whether the point used all its drops without meeting its stopping rule. */
    public boolean missedTarget() {
        return missedTarget;
    }

    /** Returns the unfinished tasks below the horizon. */
    public Stream<Task> missing(Journal journal) {
        return point.stream(mode, endDrop).filter(task -> !journal.has(task));
    }

    /** Moves the horizon as far as the finished work allows, and returns whether the point is done. */
    public boolean settle(Journal journal) throws IOException {
        while (!settled && missing(journal).findAny().isEmpty()) {
            StopRule stop = point.stop();
            boolean met = stop == null || met(stop, new Tally(mode, point, endDrop, journal));
            settled = met || endDrop == point.endDrop();
            missedTarget = settled && !met;
            if (!settled) {
                endDrop = rung(endDrop + Math.max(1, endDrop / GROWTH_DIVISOR));
            }
        }
        return settled;
    }

    private boolean met(StopRule stop, Tally tally) {
        List<Estimate> estimates = IntStream.range(0, point.schemes().size())
                .mapToObj(scheme -> tally.estimates(scheme).get(stop.metric()))
                .filter(Objects::nonNull)
                .toList();
        if (estimates.isEmpty()) {
            throw unknownMetric(stop.metric(), tally.estimates(0).keySet());
        }
        // A scheme that never defines the metric, as max-snr has no set size, holds no one back.
        return estimates.stream().anyMatch(estimate -> estimate.drops() > 0)
                && estimates.stream()
                        .allMatch(estimate -> estimate.drops() == 0
                                || estimate.ci95() <= stop.ci95()
                                || estimate.ci95() <= stop.relativeCi95() * Math.abs(estimate.value()));
    }

    public static InputException unknownMetric(String metric, Collection<String> known) {
        return new InputException(
                "stop.metric", "there is no metric " + Names.quote(metric) + "; " + Names.hint(metric, known));
    }
}
