package org.cobeam.mac.internal.slot;

import java.util.Objects;
import org.cobeam.core.Packet;
import org.cobeam.mac.UserState;
import org.cobeam.mac.internal.harq.Grant;
import org.cobeam.mac.internal.harq.LinkAdaptation;
import org.cobeam.mac.internal.harq.Transmitter;
import org.cobeam.mac.internal.meter.Burst;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.internal.rlc.PacketQueue;
import org.cobeam.mac.spi.DelayTarget;
import org.cobeam.mac.spi.Radio;
import org.cobeam.mac.spi.UserQueue;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.LargeScale;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** One user: its queue, its link, and the state that schedulers see. It outlives handovers. */
final class MacUser implements UserState, UserQueue {
    /** Keeps the fair weight of a long idle user finite. */
    private static final double LEAST_AVERAGE_BPS_HZ = 1e-6;

    final PacketQueue queue;
    final Rlc rlc;
    final LinkAdaptation adaptation;
    final Transmitter transmitter;
    final UserMeter meter;
    final Grant grant;
    int cell;
    /** The user's place in its cell's list of users with data; −1 if it has none to send in this slot. */
    int position = -1;
    /** How many visitors have stood at this place. */
    long visits;

    private final int id;
    private final MacContext context;
    private final double bandwidthHz;
    private final double averageShare;
    private final double bpsPerSlotByte;
    private String trafficClass = "";
    private double averageBps;
    private double fairWeight;
    private long servedNs;
    private boolean hostsVisitors;

    MacUser(int id, MacContext context) {
        this.id = id;
        this.context = context;
        Carrier carrier = context.radio().carrier();
        bandwidthHz = carrier.bandwidthHz();
        averageShare =
                Math.min(1, (double) carrier.slotNs() / context.settings().averageWindowNs());
        bpsPerSlotByte = Byte.SIZE * 1e9 / carrier.slotNs();
        meter = new UserMeter(context.meter());
        queue = new PacketQueue(context.settings().queueLimitBytes(), new Fates());
        rlc = context.seams().rlc().open(queue);
        adaptation = new LinkAdaptation(context.link(), carrier.subbands());
        transmitter = context.link()
                .transmitter(
                        rlc,
                        adaptation,
                        meter,
                        context.key().child("block errors").child(id));
        grant = new Grant(carrier.subbands());
        attach();
        rejoin();
    }

    @Override
    public void offerPacket(long timeNs, int bytes) {
        queue.offer(bytes, timeNs, null);
    }

    @Override
    public void offerBurst(long timeNs, long bytes, int packetBytes, boolean isFile) {
        if (hostsVisitors && !isBusy()) {
            visits++;
            rejoin();
        }
        Burst burst = meter.bursts().open(timeNs, (bytes + packetBytes - 1) / packetBytes, isFile);
        for (long left = bytes; left > 0; left -= packetBytes) {
            queue.offer((int) Math.min(left, packetBytes), timeNs, burst);
        }
    }

    @Override
    public void saturate(int packetBytes) {
        queue.saturate(packetBytes, context.host().nowNs());
    }

    @Override
    public void setTarget(DelayTarget target) {
        meter.bursts().setTarget(target);
    }

    @Override
    public boolean isBusy() {
        return meter.bursts().isBusy();
    }

    @Override
    public long lastEndNs() {
        return meter.bursts().lastEndNs();
    }

    @Override
    public void hostVisitors() {
        hostsVisitors = true;
        meter.bursts().countFilesAsUsers();
    }

    @Override
    public void setTrafficClass(String name) {
        trafficClass = name;
        meter.setTrafficClass(name);
    }

    /** Becomes a new user in the same place, of whom its cell has learned nothing. */
    private void rejoin() {
        adaptation.forgetService();
        transmitter.changeCell();
        setAverage(0);
        servedNs = context.host().nowNs();
    }

    /** Attaches to the cell that the links name, and starts link adaptation from the large-scale gains. */
    void attach() {
        LargeScale links = context.radio().links();
        cell = links.servingCell(id);
        double interferenceAndNoise = 1;
        for (int other = 0; other < links.cells(); other++) {
            interferenceAndNoise += other == cell ? 0 : links.meanSnr(other, id);
        }
        adaptation.reset(context.radio().antennas() * links.meanSnr(cell, id), interferenceAndNoise);
        transmitter.changeCell();
    }

    /** Sends on the slot's grant, if there is one, and updates the average rate. */
    void endSlot(long slot, long nowNs) {
        long bytes = 0;
        if (!grant.isEmpty()) {
            bytes = transmitter.transmit(slot, nowNs, grant);
            grant.clear();
            servedNs = nowNs;
        }
        setAverage(averageBps + averageShare * (bytes * bpsPerSlotByte - averageBps));
    }

    long sendableBytes() {
        return transmitter.takesNewData() ? rlc.waitingBytes() : 0;
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public String trafficClass() {
        return trafficClass;
    }

    @Override
    public double rateBps(int subband) {
        return adaptation.rateBps(subband);
    }

    @Override
    public double averageBps() {
        return averageBps;
    }

    @Override
    public double fairWeight() {
        return fairWeight;
    }

    @Override
    public long queuedBytes() {
        return queue.waitingBytes();
    }

    @Override
    public long headOfLineDelayNs() {
        long nowNs = context.host().nowNs();
        return nowNs - queue.headArrivalNs(nowNs);
    }

    @Override
    public long sinceServedNs() {
        return context.host().nowNs() - servedNs;
    }

    @Override
    public void channel(int subband, ZMatrixRMaj out) {
        Radio radio = context.radio();
        out.reshape(radio.antennas(), 1);
        radio.knowledge()
                .read(cell, id, Objects.checkIndex(subband, radio.carrier().subbands()), out.data, 0);
    }

    private void setAverage(double bps) {
        averageBps = Math.max(bps, LEAST_AVERAGE_BPS_HZ * bandwidthHz);
        fairWeight = bandwidthHz / averageBps;
    }

    private final class Fates implements PacketQueue.Listener {
        @Override
        public long offered(int bytes, long arrivalNs) {
            return meter.offered(bytes, arrivalNs);
        }

        @Override
        public void resolved(
                long sequence,
                int bytes,
                long arrivalNs,
                long timeNs,
                PacketEvent.Outcome outcome,
                @Nullable Object tag) {
            Burst burst = tag instanceof Burst ofBurst ? ofBurst : null;
            if (outcome == PacketEvent.Outcome.DELIVERED) {
                meter.delivered(bytes, arrivalNs, timeNs, burst);
            } else {
                meter.dropped(bytes, timeNs, outcome != PacketEvent.Outcome.QUEUE_FULL, burst);
            }
            if (context.traces().packets().active()) {
                context.traces().packets().emit(new PacketEvent(timeNs, cell, id, sequence, bytes, arrivalNs, outcome));
            }
            if (outcome == PacketEvent.Outcome.DELIVERED && tag instanceof Packet packet) {
                context.receiver().accept(packet);
            }
        }
    }
}
