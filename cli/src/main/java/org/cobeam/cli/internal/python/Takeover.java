package org.cobeam.cli.internal.python;

import org.cobeam.core.Host;
import org.cobeam.mac.Allocation;
import org.cobeam.mac.CellState;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;

/** One scheduler up to a time, and another from then on. It is a ranking, so that a cluster scheduler gets weights. */
record Takeover(Host host, Scheduler earlier, long atNs, Scheduler later) implements PriorityScheduler {
    private Scheduler current() {
        return host.nowNs() < atNs ? earlier : later;
    }

    @Override
    public void schedule(CellState cell, Allocation allocation) {
        current().schedule(cell, allocation);
    }

    @Override
    public double priority(UserState user, int subband) {
        return current() instanceof PriorityScheduler ranking ? ranking.priority(user, subband) : Double.NaN;
    }

    /** NaN makes the cell read the weight from an allocation, as it does for any scheduler that is no ranking. */
    @Override
    public double weight(UserState user) {
        return current() instanceof PriorityScheduler ranking ? ranking.weight(user) : Double.NaN;
    }
}
