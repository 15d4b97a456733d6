package org.cobeam.mac.internal.backhaul;

/** A message from one cell of a cluster to another. Running it delivers it. */
abstract class Parcel implements Runnable {
    int from;
    int to;

    abstract long payloadBits();

    /** Returns the time from which its deadline counts: the start of its round, or else when it was sent. */
    abstract long startNs();
}
