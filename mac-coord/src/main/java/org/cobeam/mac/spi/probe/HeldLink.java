package org.cobeam.mac.spi.probe;

import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.mac.internal.harq.Grant;
import org.cobeam.mac.internal.harq.LinkAdaptation;
import org.cobeam.mac.internal.harq.LinkLayer;
import org.cobeam.mac.internal.harq.Transmitter;
import org.cobeam.mac.internal.meter.NetworkMeter;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.internal.rlc.PacketQueue;
import org.cobeam.mac.internal.rlc.UnacknowledgedRlc;
import org.cobeam.mac.spi.Window;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.phy.spi.Carrier;
import org.jspecify.annotations.Nullable;

/** One user's NR link without retransmissions, whose reported and true SINR are set apart so that the MCS stays put. */
public final class HeldLink {
    private static final int BEYOND_ANY_BLOCK_BYTES = 100_000;

    private final Carrier carrier;
    private final PacketQueue queue = new PacketQueue(Long.MAX_VALUE, new Counter());
    private final LinkAdaptation adaptation;
    private final Transmitter transmitter;
    private long slot;
    private long deliveredPackets;

    /** Opens the link of settings that allow one transmission a block. */
    public HeldLink(MacSettings settings, Carrier carrier, RandomKey key) {
        this.carrier = carrier;
        LinkLayer layer = settings.link().create().open(carrier, 0);
        adaptation = new LinkAdaptation(layer, 1);
        UserMeter unread = new UserMeter(new NetworkMeter(new Window(0, 0), carrier.slotNs()));
        transmitter = layer.transmitter(new UnacknowledgedRlc(queue), adaptation, unread, key);
    }

    /** Returns the size of the block that a report leads to. It leaves data in the queue. */
    public long blockBytes(double reportDb) {
        return send(BEYOND_ANY_BLOCK_BYTES, reportDb, reportDb);
    }

    /** Sends a packet that fills one block, and tells whether it failed to arrive. */
    public boolean loses(int bytes, double reportDb, double sinrDb) {
        long before = deliveredPackets;
        send(bytes, reportDb, sinrDb);
        return deliveredPackets == before;
    }

    private long send(int bytes, double reportDb, double sinrDb) {
        long nowNs = slot * carrier.slotNs();
        queue.offer(bytes, nowNs, null);
        adaptation.reset(Decibels.toRatio(reportDb), 1);
        Grant grant = new Grant(1);
        grant.add(0, false, 1, Decibels.toRatio(sinrDb));
        long sentBytes = transmitter.transmit(slot, nowNs, grant);
        transmitter.beginSlot(++slot, nowNs + carrier.slotNs());
        return sentBytes;
    }

    private final class Counter implements PacketQueue.Listener {
        @Override
        public long offered(int bytes, long arrivalNs) {
            return slot;
        }

        @Override
        public void resolved(
                long sequence,
                int bytes,
                long arrivalNs,
                long timeNs,
                PacketEvent.Outcome outcome,
                @Nullable Object tag) {
            deliveredPackets += outcome == PacketEvent.Outcome.DELIVERED ? 1 : 0;
        }
    }
}
