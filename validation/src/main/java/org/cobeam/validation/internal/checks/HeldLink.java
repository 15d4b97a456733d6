package org.cobeam.validation.internal.checks;

import org.cobeam.core.RandomKey;
import org.cobeam.core.internal.Decibels;
import org.cobeam.mac.internal.link.Grant;
import org.cobeam.mac.internal.link.LinkAdaptation;
import org.cobeam.mac.internal.link.LinkLayer;
import org.cobeam.mac.internal.link.NrLink;
import org.cobeam.mac.internal.link.PacketQueue;
import org.cobeam.mac.internal.link.Transmitter;
import org.cobeam.mac.internal.meter.NetworkMeter;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.internal.meter.Window;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.phy.internal.Carrier;
import org.cobeam.scenario.internal.config.Fragments;
import org.cobeam.validation.internal.lab.Text;
import org.jspecify.annotations.Nullable;

/** One user's NR link without retransmissions, whose reported and true SINR are set apart so that the MCS stays put. */
final class HeldLink implements PacketQueue.Listener {
    private static final int BEYOND_ANY_BLOCK_BYTES = 100_000;

    private final Carrier carrier = Fragments.record(Carrier.class, "{bandwidth: 10 MHz}");
    private final PacketQueue queue = new PacketQueue(Long.MAX_VALUE, this);
    private final LinkAdaptation adaptation;
    private final Transmitter transmitter;
    private long slot;
    private long deliveredPackets;

    HeldLink(double marginDb, RandomKey key) {
        LinkLayer layer = Fragments.record(
                        NrLink.class, "{max_transmissions: 1, receiver_margin: " + Text.plain(marginDb) + " dB}")
                .open(carrier);
        adaptation = new LinkAdaptation(layer, 1);
        UserMeter unread = new UserMeter(new NetworkMeter(new Window(0, 0), carrier.slotNs()));
        transmitter = layer.transmitter(queue, adaptation, unread, key);
    }

    /** Returns the size of the block that a report leads to. It leaves data in the queue. */
    long blockBytes(double reportDb) {
        return send(BEYOND_ANY_BLOCK_BYTES, reportDb, reportDb);
    }

    /** Sends a packet that fills one block, and tells whether it failed to arrive. */
    boolean loses(int bytes, double reportDb, double sinrDb) {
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

    @Override
    public long offered(int bytes, long arrivalNs) {
        return slot;
    }

    @Override
    public void resolved(
            long sequence, int bytes, long arrivalNs, long timeNs, PacketEvent.Outcome outcome, @Nullable Object tag) {
        deliveredPackets += outcome == PacketEvent.Outcome.DELIVERED ? 1 : 0;
    }
}
