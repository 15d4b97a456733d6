package org.cobeam.mac.internal.rlc;

import org.cobeam.mac.spi.rlc.ByteStream;
import org.cobeam.mac.spi.rlc.Rlc;

/** Sends each byte once, with no header. What HARQ loses stays lost. */
public final class UnacknowledgedRlc implements Rlc {
    private final ByteStream queue;
    private final LongQueue openEndBytes = new LongQueue();
    private long sentEndByte;

    public UnacknowledgedRlc(ByteStream queue) {
        this.queue = queue;
    }

    @Override
    public long waitingBytes() {
        return queue.waitingBytes();
    }

    @Override
    public long fill(long blockBytes, long nowNs) {
        long startByte = sentEndByte;
        sentEndByte = queue.take(blockBytes, nowNs);
        openEndBytes.add(sentEndByte);
        return sentEndByte - startByte;
    }

    @Override
    public void resolve(boolean received, long nowNs) {
        queue.resolve(openEndBytes.remove(), received, nowNs);
    }
}
