package org.cobeam.campaign.internal.run;

import java.util.concurrent.atomic.AtomicLong;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;

/**
 * One of several shares of a campaign's tasks. Which share has a task does not depend on the number of drops.
 *
 * @param index from 0
 */
public record Shard(int index, int count) {
    /** A prime, so that the first drops of successive schemes and points start at different shards. */
    private static final long STAGGER = 7919;

    /** Deals out a point's blocks in turn, so that each shard gets an even share of every scheme. */
    Iterable<Task> shareOf(Plan plan, int pointIndex) {
        PointPlan point = plan.points().get(pointIndex);
        int tasksPerBlock = plan.mode() == Mode.RUN ? point.schemes().size() : 1;
        return () -> {
            AtomicLong next = new AtomicLong();
            return point.stream(plan.mode(), point.endDrop())
                    .filter(task -> {
                        long place = next.getAndIncrement();
                        long series = (long) pointIndex * tasksPerBlock + place % tasksPerBlock;
                        return (place / tasksPerBlock + STAGGER * series) % count == index;
                    })
                    .iterator();
        };
    }
}
