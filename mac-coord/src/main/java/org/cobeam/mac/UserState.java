package org.cobeam.mac;

import org.ejml.data.ZMatrixRMaj;

/** A user as its cell's scheduler sees it. */
public interface UserState {
    /** Returns the user's number in the network. */
    int id();

    /** Returns the name of the user's traffic model, such as {@code voip}, or its {@code class} in a mix. */
    String trafficClass();

    /** Returns the rate, in bit/s, that the user's reports so far promise on a subband. */
    double rateBps(int subband);

    /** Returns the rate sent to the user, in bit/s, averaged over {@code average_window}; always positive. */
    double averageBps();

    /** Returns the proportionally fair weight: the bandwidth over {@link #averageBps()}. */
    double fairWeight();

    /** Returns the bytes that wait for their first transmission; very large under full-buffer traffic. */
    long queuedBytes();

    /** Returns how long the oldest waiting packet has waited, in nanoseconds. */
    long headOfLineDelayNs();

    /** Returns the time since the user was last served, or since it joined, in nanoseconds. */
    long sinceServedNs();

    /** Writes the cell's knowledge of its channel to the user, over noise, as a column of one entry an antenna. */
    void channel(int subband, ZMatrixRMaj out);
}
