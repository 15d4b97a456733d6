package org.cobeam.mac.internal.backhaul;

import java.util.List;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.view.Roster;
import org.jspecify.annotations.Nullable;

/** One cluster's decisions: how they are made over the backhaul, and which each cell holds. */
public interface Coordination {
    /** What coordination asks of the cluster's cells. */
    interface Cells {
        /** Fills a roster with the users that the cells' schedulers would serve on a subband now. */
        void plan(int subband, Roster roster);

        /** Returns a cell's report on its users with data. */
        List<UserMeasures> report(int cell);
    }

    /** Returns what cells have been told of each other's users, or null if they know it all for free. */
    @Nullable
    Neighbours neighbours();

    void startRound(Cells cells);

    /** Lets go of decisions whose time is up. Call it in each slot, before asking what is held. */
    void expire();

    /** Returns what the decisions that a cell holds ask of it. The object follows later decisions. */
    Orders orders(int cell);

    /** Adds the users that a cell has reason to think that a neighbour serves now, and closes that neighbour. */
    void enrolHeard(int cell, int neighbour, int subband, Roster roster);

    /** Forms a cell's beams by the decision that it holds, and tells whether it holds one. */
    boolean formBeams(int subband, LocalView view, Beams beams);

    /** Counts a subband on which a cell with data obeyed its decision by staying silent. */
    default void countSilence(int cell) {}
}
