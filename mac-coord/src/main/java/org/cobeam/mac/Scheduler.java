package org.cobeam.mac;

import org.cobeam.core.config.Kind;

/**
 * Chooses the users of each subband. Implement {@link PriorityScheduler} if a ranking is enough. Each cell has its own
 * instance, which may keep state.
 *
 * <p>A cell asks in slots in which it has data and a free choice, and when a round of coordination needs a plan. While
 * a decision holds, the cell keeps to the users that it planned for that round.
 */
@Kind("scheduler")
@FunctionalInterface
public interface Scheduler {
    /** Fills the allocation, which starts empty. */
    void schedule(CellState cell, Allocation allocation);
}
