package org.cobeam.mac.internal.meter;

/** A file or a video frame: packets that arrive together and are judged together. */
public final class Burst {
    final long arrivalNs;
    final boolean isFile;
    long openPackets;
    long deliveredBytes;
    boolean damaged;

    Burst(long arrivalNs, long packets, boolean isFile) {
        this.arrivalNs = arrivalNs;
        this.isFile = isFile;
        openPackets = packets;
    }
}
