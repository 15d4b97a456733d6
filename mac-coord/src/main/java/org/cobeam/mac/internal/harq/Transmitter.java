package org.cobeam.mac.internal.harq;

/** Both ends of one user's link. */
public interface Transmitter {
    /** Delivers what the slot before completed, and takes in feedback that is due. */
    void beginSlot(long slot, long nowNs);

    /** Tells whether a first transmission may start. */
    boolean takesNewData();

    /** Returns the number of subbands that waiting retransmissions need. */
    int retransmissionSubbands();

    /** Uses a slot's grant, and returns the bytes that it sent for the first time. */
    long transmit(long slot, long nowNs, Grant grant);

    /**
     * Starts again with another cell, or another user. Feedback that is under way no longer reaches link adaptation, and the
     * receiver's soft buffers are emptied (TS 38.321 5.12), so the new cell sends unfinished blocks afresh.
     */
    default void changeCell() {}
}
