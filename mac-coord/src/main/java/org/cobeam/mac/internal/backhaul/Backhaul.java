package org.cobeam.mac.internal.backhaul;

import org.cobeam.core.Host;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.TraceSource;
import org.cobeam.mac.internal.meter.CoordinationMeter;
import org.cobeam.mac.spi.settings.BackhaulSettings;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.phy.spi.Cluster;

/** The links between one cluster's cells. An unloaded link delays a message by latency + bits / capacity. */
final class Backhaul {
    private final BackhaulSettings settings;
    private final Cluster cluster;
    private final Host host;
    private final RandomStream random;
    private final CoordinationMeter meter;
    private final TraceSource<BackhaulEvent> trace;
    private final long[] busyUntilNs;

    Backhaul(
            BackhaulSettings settings,
            Cluster cluster,
            Host host,
            RandomKey key,
            CoordinationMeter meter,
            TraceSource<BackhaulEvent> trace) {
        this.settings = settings;
        this.cluster = cluster;
        this.host = host;
        this.meter = meter;
        this.trace = trace;
        random = key.stream();
        busyUntilNs = new long[cluster.size() * cluster.size()];
    }

    Round.Delivery carry(Envelope envelope, long deadlineNs) {
        long nowNs = host.nowNs();
        int link = envelope.from * cluster.size() + envelope.to;
        int fromCell = cluster.cellId(envelope.from);
        int toCell = cluster.cellId(envelope.to);
        long bits = envelope.payloadBits() + (long) Byte.SIZE * settings.headerBytes();
        long transmissionNs = Math.round(bits * 1e9 / settings.linkCapacityBps());
        if (fromCell == toCell) {
            // A coordinator that switched before its decision reached the others would break their nulls.
            long dueNs = cluster.size() == 1 ? nowNs : nowNs + transmissionNs + settings.linkLatencyNs();
            return dueNs > deadlineNs ? Round.Delivery.NEVER : deliver(envelope, dueNs);
        }
        long departureNs = Math.max(nowNs, busyUntilNs[link]);
        long sentNs = departureNs + transmissionNs;
        long arrivalNs = sentNs + settings.linkLatencyNs() + Math.round(random.nextDouble() * settings.jitterNs());
        // A message still queued at its deadline is discarded, which bounds the queue of an overloaded link.
        boolean leaves = departureNs <= deadlineNs;
        if (leaves) {
            busyUntilNs[link] = sentNs;
            meter.sent(departureNs, bits);
        }
        boolean lost = random.nextDouble() < settings.loss() || inOutage(fromCell, toCell, departureNs, arrivalNs);
        BackhaulEvent.Outcome outcome = lost && leaves
                ? BackhaulEvent.Outcome.LOST
                : arrivalNs > deadlineNs ? BackhaulEvent.Outcome.LATE : BackhaulEvent.Outcome.DELIVERED;
        meter.message(nowNs, outcome);
        if (trace.active()) {
            trace.emit(new BackhaulEvent(nowNs, fromCell, toCell, envelope.round.startNs, bits, arrivalNs, outcome));
        }
        return outcome == BackhaulEvent.Outcome.DELIVERED ? deliver(envelope, arrivalNs) : Round.Delivery.NEVER;
    }

    private Round.Delivery deliver(Envelope envelope, long arrivalNs) {
        if (arrivalNs == host.nowNs()) {
            return Round.Delivery.NOW;
        }
        host.schedule(arrivalNs, envelope);
        return Round.Delivery.LATER;
    }

    private boolean inOutage(int fromCell, int toCell, long departureNs, long arrivalNs) {
        for (int i = 0; i < settings.outages().size(); i++) {
            if (settings.outages().get(i).cuts(fromCell, toCell, departureNs, arrivalNs)) {
                return true;
            }
        }
        return false;
    }
}
