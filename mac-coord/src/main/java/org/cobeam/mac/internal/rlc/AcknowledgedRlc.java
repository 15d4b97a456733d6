package org.cobeam.mac.internal.rlc;

import java.util.ArrayDeque;
import java.util.TreeSet;
import org.cobeam.mac.spi.rlc.ByteStream;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.mac.spi.rlc.RlcSettings;

/**
 * Acknowledged mode (after TS 38.322). A block holds segments, each a piece of one packet with a header. Those of a lost
 * block are sent again once a status report has told of them, before any new data and as often as it takes. Packets are
 * delivered in order, so all wait for the oldest missing byte.
 */
public final class AcknowledgedRlc implements Rlc {
    private final ByteStream queue;
    private final RlcSettings settings;

    /** The blocks under way: how many segments each has, and the start and end of each segment. */
    private final LongQueue segmentCounts = new LongQueue();

    private final LongQueue segmentBounds = new LongQueue();

    /** The start of each lost range that has not been received since. */
    private final TreeSet<Long> holes = new TreeSet<>();

    private final ArrayDeque<Lost> unreported = new ArrayDeque<>();
    private final ArrayDeque<Lost> toRepeat = new ArrayDeque<>();
    private long bytesToRepeat;
    private long sentEndByte;
    private long settledEndByte;

    private record Lost(long startByte, long endByte, long reportedNs) {}

    public AcknowledgedRlc(ByteStream queue, RlcSettings settings) {
        this.queue = queue;
        this.settings = settings;
    }

    @Override
    public void beginSlot(long nowNs) {
        while (!unreported.isEmpty() && unreported.element().reportedNs() <= nowNs) {
            Lost lost = unreported.remove();
            toRepeat.add(lost);
            bytesToRepeat += lost.endByte() - lost.startByte();
        }
    }

    @Override
    public long waitingBytes() {
        return bytesToRepeat
                + queue.waitingBytes()
                + settings.headerBytes() * (toRepeat.size() + queue.waitingPackets());
    }

    @Override
    public long fill(long blockBytes, long nowNs) {
        long room = blockBytes;
        long segments = 0;
        while (room > settings.headerBytes() && (!toRepeat.isEmpty() || queue.waitingBytes() > 0)) {
            room -= settings.headerBytes();
            room -= toRepeat.isEmpty() ? addNew(room, nowNs) : addRepeat(room);
            segments++;
        }
        segmentCounts.add(segments);
        return blockBytes - room - segments * settings.headerBytes();
    }

    @Override
    public void resolve(boolean received, long nowNs) {
        for (long segments = segmentCounts.remove(); segments > 0; segments--) {
            long startByte = segmentBounds.remove();
            long endByte = segmentBounds.remove();
            if (!received) {
                holes.add(startByte);
                unreported.add(new Lost(startByte, endByte, nowNs + settings.statusDelayNs()));
            } else if (startByte < settledEndByte) {
                holes.remove(startByte);
            }
            settledEndByte = Math.max(settledEndByte, endByte);
        }
        queue.resolve(holes.isEmpty() ? settledEndByte : holes.first(), true, nowNs);
    }

    private long addNew(long room, long nowNs) {
        long startByte = sentEndByte;
        sentEndByte = queue.take(Math.min(room, queue.headPacketBytes()), nowNs);
        return addSegment(startByte, sentEndByte);
    }

    /** A lost segment that does not fit is cut in two, and so is its hole. */
    private long addRepeat(long room) {
        Lost lost = toRepeat.remove();
        long endByte = Math.min(lost.endByte(), lost.startByte() + room);
        if (endByte < lost.endByte()) {
            toRepeat.addFirst(new Lost(endByte, lost.endByte(), lost.reportedNs()));
            holes.add(endByte);
        }
        bytesToRepeat -= endByte - lost.startByte();
        return addSegment(lost.startByte(), endByte);
    }

    private long addSegment(long startByte, long endByte) {
        segmentBounds.add(startByte);
        segmentBounds.add(endByte);
        return endByte - startByte;
    }
}
