package org.cobeam.mac.spi.rlc;

/** One user's queued packets, as a stream of bytes. A packet is delivered when all its bytes are, and dropped if any is lost. */
public interface ByteStream {
    /** Returns the bytes that have not been taken yet. */
    long waitingBytes();

    /** Returns the packets that those bytes belong to. */
    long waitingPackets();

    /** Returns how many of those bytes belong to the first packet that has any. */
    long headPacketBytes();

    /** Takes up to so many further bytes, and returns the position in the stream at which they end. */
    long take(long bytes, long nowNs);

    /** Settles all taken bytes that are still open and lie before {@code endByte}. */
    void resolve(long endByte, boolean received, long nowNs);
}
