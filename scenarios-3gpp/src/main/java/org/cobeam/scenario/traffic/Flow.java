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
}
