package org.cobeam.mac.spi.scheduling;

import java.util.List;
import java.util.function.IntPredicate;
import org.cobeam.mac.CellState;
import org.cobeam.mac.UserState;

/** Sees the cells of all clusters at once, so that a program outside the JVM is asked only once a slot. */
public interface Overseer {
    /**
     * Is called in every slot, once the cells know who has data and before any of them chooses or plans.
     *
     * @param cells all cells, by id
     * @param users all users, by id, with data or without
     * @param absent tells whether an id is only a place that waits for its next user, of whom no cell knows yet
     */
    void beginSlot(List<? extends CellState> cells, List<? extends UserState> users, IntPredicate absent);

    /** Tells whether a cell is silent on a subband in this slot, even if it has a plan or a retransmission. */
    boolean mutes(int cell, int subband);
}
