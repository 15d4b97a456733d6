package org.cobeam.mac.spi.rlc;

/** Both ends of one user's radio link control: it fills transport blocks with byte ranges, and hears how they fare. */
public interface Rlc {
    /** Is called at the start of each slot, after the outcomes of blocks. */
    default void beginSlot(long nowNs) {}

    /** Returns the bytes that it could put into blocks now. */
    long waitingBytes();

    /** Fills a new block of at most so many bytes, and returns how many bytes of the user's data it holds, without headers. */
    long fill(long blockBytes, long nowNs);

    /** Takes the outcome of the oldest block that has none yet. */
    void resolve(boolean received, long nowNs);
}
