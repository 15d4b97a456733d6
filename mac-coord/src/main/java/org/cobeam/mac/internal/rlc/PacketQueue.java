package org.cobeam.mac.internal.rlc;

import org.cobeam.mac.spi.rlc.ByteStream;
import org.cobeam.mac.trace.PacketEvent;
import org.jspecify.annotations.Nullable;

/**
 * One user's packets, as a stream of bytes. Transmissions take ranges of the stream and are resolved in order; a packet
 * is delivered when all its bytes have been, and dropped if any was lost.
 */
public final class PacketQueue implements ByteStream {
    /** Hears what becomes of packets. A tag is the burst or host packet that was offered with one. */
    public interface Listener {
        /** Counts an arrival, and returns its sequence number. */
        long offered(int bytes, long arrivalNs);

        void resolved(
                long sequence,
                int bytes,
                long arrivalNs,
                long timeNs,
                PacketEvent.Outcome outcome,
                @Nullable Object tag);
    }

    private static final long ENDLESS_BYTES = 1L << 40;
    private static final int FIELDS = 3;
    private static final int END = 0;
    private static final int ARRIVAL = 1;
    private static final int SEQUENCE = 2;

    private final long limitBytes;
    private final Listener listener;
    private long[] entries = new long[4 * FIELDS];
    private @Nullable Object[] tags = new Object[4];
    // Packet counts, whose low bits index the ring: oldest ≤ firstUnsent ≤ next.
    private long oldest;
    private long firstUnsent;
    private long next;
    // Positions in the stream.
    private long oldestStartByte;
    private long sentBytes;
    private long queuedEndByte;
    private long lostEndByte;
    private int saturatingBytes;

    public PacketQueue(long limitBytes, Listener listener) {
        this.limitBytes = limitBytes;
        this.listener = listener;
    }

    /** Adds a packet, or drops it and returns false if the bytes that wait would pass the limit. */
    public boolean offer(int bytes, long arrivalNs, @Nullable Object tag) {
        long sequence = listener.offered(bytes, arrivalNs);
        if (queuedEndByte - sentBytes + bytes > limitBytes) {
            listener.resolved(sequence, bytes, arrivalNs, arrivalNs, PacketEvent.Outcome.QUEUE_FULL, tag);
            return false;
        }
        append(sequence, bytes, arrivalNs, tag);
        return true;
    }

    /** Makes the queue bottomless: a new packet appears whenever the one before it has been sent. */
    public void saturate(int packetBytes, long nowNs) {
        saturatingBytes = packetBytes;
        take(0, nowNs);
    }

    @Override
    public long waitingBytes() {
        return saturatingBytes > 0 ? ENDLESS_BYTES : queuedEndByte - sentBytes;
    }

    @Override
    public long waitingPackets() {
        return next - firstUnsent;
    }

    /** Returns the arrival time of the oldest packet with unsent bytes, or else of the oldest unresolved one. */
    public long headArrivalNs(long ifEmptyNs) {
        return oldest == next ? ifEmptyNs : field(firstUnsent < next ? firstUnsent : oldest, ARRIVAL);
    }

    @Override
    public long headPacketBytes() {
        return firstUnsent < next ? field(firstUnsent, END) - sentBytes : 0;
    }

    public long pendingPackets() {
        return next - oldest;
    }

    public long pendingBytes() {
        return queuedEndByte - oldestStartByte;
    }

    @Override
    public long take(long bytes, long nowNs) {
        while (saturatingBytes > 0 && queuedEndByte <= sentBytes + bytes) {
            append(listener.offered(saturatingBytes, nowNs), saturatingBytes, nowNs, null);
        }
        sentBytes = Math.min(queuedEndByte, sentBytes + bytes);
        while (firstUnsent < next && field(firstUnsent, END) <= sentBytes) {
            firstUnsent++;
        }
        return sentBytes;
    }

    @Override
    public void resolve(long endByte, boolean received, long nowNs) {
        if (!received) {
            lostEndByte = endByte;
        }
        while (oldest < next && field(oldest, END) <= endByte) {
            long packet = oldest++;
            long startByte = oldestStartByte;
            oldestStartByte = field(packet, END);
            Object tag = tags[index(packet)];
            tags[index(packet)] = null;
            PacketEvent.Outcome outcome =
                    startByte < lostEndByte ? PacketEvent.Outcome.LINK_FAILURE : PacketEvent.Outcome.DELIVERED;
            listener.resolved(
                    field(packet, SEQUENCE),
                    (int) (oldestStartByte - startByte),
                    field(packet, ARRIVAL),
                    nowNs,
                    outcome,
                    tag);
        }
    }

    private void append(long sequence, int bytes, long arrivalNs, @Nullable Object tag) {
        if (next - oldest == tags.length) {
            grow();
        }
        queuedEndByte += bytes;
        int index = index(next++);
        entries[FIELDS * index + END] = queuedEndByte;
        entries[FIELDS * index + ARRIVAL] = arrivalNs;
        entries[FIELDS * index + SEQUENCE] = sequence;
        tags[index] = tag;
    }

    private void grow() {
        long[] largerEntries = new long[2 * entries.length];
        @Nullable Object[] largerTags = new Object[2 * tags.length];
        for (long packet = oldest; packet < next; packet++) {
            int to = (int) (packet & (largerTags.length - 1));
            System.arraycopy(entries, FIELDS * index(packet), largerEntries, FIELDS * to, FIELDS);
            largerTags[to] = tags[index(packet)];
        }
        entries = largerEntries;
        tags = largerTags;
    }

    private int index(long packet) {
        return (int) (packet & (tags.length - 1));
    }

    private long field(long packet, int field) {
        return entries[FIELDS * index(packet) + field];
    }
}
