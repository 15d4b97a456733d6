package org.cobeam.mac.internal.backhaul;

/** What the decisions that one cell holds ask of it. */
public interface Orders {
    int plannedCount(int subband);

    int plannedUserId(int subband, int stream);

    /** Returns the share of its power that the cell may use; 0 if it must stay silent. */
    default double powerLimit(int subband) {
        return 1;
    }

    /** Returns how many users the cell's own scheduler may put on a subband. */
    default int streamLimit(int subband) {
        return Integer.MAX_VALUE;
    }

    default boolean allows(int subband, int userId) {
        return true;
    }

    /** Tells whether the cell's own scheduler only fills gaps. If not, it is also asked for plans, which nothing restricts. */
    default boolean restrictsScheduler() {
        return false;
    }
}
