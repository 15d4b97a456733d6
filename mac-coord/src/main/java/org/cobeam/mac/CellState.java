package org.cobeam.mac;

import java.util.List;
import org.cobeam.core.RandomStream;

/** A cell as its scheduler sees it in one slot. */
public interface CellState {
    /** Returns the cell's number in the network. */
    int id();

    /** Returns the start of the slot in nanoseconds. */
    long nowNs();

    /** Returns the number of subbands. */
    int subbands();

    /** Returns the most users that one subband may have. */
    int streams();

    /** Returns the users who have something to send now, by rising id. The list cannot be changed. */
    List<UserState> users();

    /** Returns the ids of the users that the decision which the cell holds puts on a subband. They go before the scheduler's. */
    default List<Integer> plannedUsers(int subband) {
        return List.of();
    }

    /** Returns the share of its power that the decision leaves the cell on a subband; 0 if it must stay silent. */
    default double powerLimit(int subband) {
        return 1;
    }

    /** Tells whether a cluster scheduler's plan leaves room for a user on a subband. If not, such a choice is passed over. */
    default boolean mayServe(int subband, UserState user) {
        return true;
    }

    /**
     * Returns the ids of the users that the cluster's other cells serve on a subband, as far as this cell knows. With
     * {@code neighbours: instant} those are the users of the last slot.
     */
    default List<Integer> announcedUsers(int subband) {
        return List.of();
    }

    /** Returns this scheduler's own seeded random numbers. */
    RandomStream random();
}
