package org.cobeam.mac.internal.scheduler;

import java.util.List;
import org.cobeam.mac.Allocation;
import org.cobeam.mac.CellState;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.spi.scheduling.ClusterScheduling;

/** Each cell asks its own scheduler, and nobody else. */
public record OwnScheduling(List<Scheduler> schedulers) implements ClusterScheduling {
    @Override
    public double weight(int cell, UserState user) {
        return schedulers.get(cell) instanceof PriorityScheduler ranking ? ranking.weight(user) : Double.NaN;
    }

    @Override
    public void schedule(int cell, CellState state, Allocation allocation) {
        schedulers.get(cell).schedule(state, allocation);
    }
}
