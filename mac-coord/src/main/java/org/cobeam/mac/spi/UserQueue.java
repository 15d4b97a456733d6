package org.cobeam.mac.spi;

/** What traffic may do to one user. Times are in nanoseconds, and never in the future. */
public interface UserQueue {
    int id();

    String trafficClass();

    void setTrafficClass(String name);

    void offerPacket(long timeNs, int bytes);

    /** Offers a file or a frame, cut into packets. */
    void offerBurst(long timeNs, long bytes, int packetBytes, boolean isFile);

    /** Makes the queue bottomless: a new packet appears whenever the one before it has been sent. */
    void saturate(int packetBytes);

    void setTarget(DelayTarget target);

    /** Tells whether a file or frame is unfinished. */
    boolean isBusy();

    /** Returns when the last file or frame ended. */
    long lastEndNs();

    /** Makes this user a place for visitors: each file counts as a user, and one that finds the place free is a newcomer. */
    void hostVisitors();
}
