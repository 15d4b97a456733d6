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

    /** Returns this scheduler's own seeded random numbers. */
    RandomStream random();
}
