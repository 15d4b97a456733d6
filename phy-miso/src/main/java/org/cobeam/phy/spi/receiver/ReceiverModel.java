package org.cobeam.phy.spi.receiver;

import org.cobeam.core.spi.Seam;

/** Makes users' receivers. All threads share one instance. */
@Seam("receiver")
@FunctionalInterface
public interface ReceiverModel {
    /** Returns a receiver for one thread, which serves up to so many users at a time. */
    Receiver open(int mostUsers);

    /** Tells whether the SINR is just |hᴴw|² over all other beams plus noise, which a batch may then work out for itself. */
    default boolean isPlain() {
        return false;
    }
}
