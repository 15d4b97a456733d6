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

    /** Keeps feedback that is still under way from reaching link adaptation, whose user or cell has changed. */
    default void forgetFeedback() {}
}
