package org.cobeam.scenario.traffic;

import org.cobeam.core.RandomStream;

/** The way into one user's queue. Times are nanoseconds from the start of the warm-up, and never in the future. */
public interface Flow {
    /** Returns the user's number in the network. */
    int user();

    /** Returns the cell that serves the user at the start. */
    int cell();

    /** Returns this user's own seeded random numbers, the same under every scheme. */
    RandomStream random();

    /** Offers one packet. */
    void offerPacket(long timeNs, int bytes);

    /** Offers a file, cut into packets. It counts towards user-perceived throughput. */
    void offerFile(long timeNs, long bytes, int packetBytes);

    /** Offers a frame, cut into packets. It counts towards the user's {@link #delayTarget delay target}. */
    void offerFrame(long timeNs, long bytes, int packetBytes);

    /**
     * Adds the metric {@code <name>_satisfied_share}: the users of whose frames more than {@code share} arrive whole
     * within the budget.
     */
    void delayTarget(String name, long budgetNs, double share);

    /** Tells whether a file or frame is unfinished. */
    boolean isBusy();

    /** Returns when the last file or frame ended. */
    long lastEndNs();

    /** Gives the user a full buffer from now on: a new packet appears whenever the one before it has been sent. */
    default void saturate(int packetBytes) {
        throw new UnsupportedOperationException("this flow cannot be saturated");
    }

    /** Sets the class that schedulers see. It starts as the name of the traffic model. */
    default void setTrafficClass(String name) {
        throw new UnsupportedOperationException("this flow has no traffic class");
    }

    /**
     * Makes this user a place for visitors, as in FTP model 1. Each file then counts as a user of its own, and one that
     * finds the place free belongs to a newcomer, of whom the cell has learned nothing.
     */
    default void hostVisitors() {
        throw new UnsupportedOperationException("this flow cannot host visitors");
    }
}
