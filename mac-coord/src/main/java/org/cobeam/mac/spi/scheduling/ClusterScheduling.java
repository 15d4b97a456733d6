package org.cobeam.mac.spi.scheduling;

import java.util.List;
import org.cobeam.mac.Allocation;
import org.cobeam.mac.CellState;
import org.cobeam.mac.UserState;

/** Chooses the users of one cluster's cells in one drop. Cells count from 0 within the cluster. */
@FunctionalInterface
public interface ClusterScheduling {
    /** Is called in every slot, once the cells know who has data and before any of them chooses. */
    default void beginSlot(List<CellState> cells) {}

    /** Returns how much a cell values the rate of a user with data, or NaN if only its allocations can tell. */
    default double weight(int cell, UserState user) {
        return Double.NaN;
    }

    /** Fills the allocation of a cell that has data and a free choice. It is asked at most once a slot. */
    void schedule(int cell, CellState state, Allocation allocation);
}
