package org.cobeam.mac.internal.backhaul;

import java.util.Arrays;
import java.util.Objects;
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
    private final long deadlineAfterNs;

    /** The jitter that receivers wait out, so that cells take up a decision in the same slot. */
    private final long bufferedJitterNs;

    /** A stream for each link, so that one link's traffic does not change what befalls another's. */
    private final RandomStream[] randoms;

    private final CoordinationMeter meter;
    private final TraceSource<BackhaulEvent> trace;
    private final long[] busyUntilNs;

    Backhaul(ClusterContext context, Cluster cluster, RandomKey key) {
        settings = context.backhaul();
        this.cluster = cluster;
        host = context.host();
        meter = context.meter();
        trace = context.trace();
        deadlineAfterNs = context.settings().deadlineNs();
        boolean buffered = Objects.requireNonNullElse(settings.jitterBuffer(), context.announced() != null);
        bufferedJitterNs = buffered ? settings.jitterNs() : 0;
        randoms = new RandomStream[cluster.size() * cluster.size()];
        Arrays.setAll(randoms, link -> key.child(link).stream());
        busyUntilNs = new long[cluster.size() * cluster.size()];
    }

    /** Sends a parcel, and runs it at once if it takes no time. Tells whether it is still under way. */
    boolean send(Parcel parcel) {
        Round.Delivery delivery = carry(parcel);
        if (delivery == Round.Delivery.NOW) {
            parcel.run();
        }
        return delivery == Round.Delivery.LATER;
    }

    /** Returns the longest that an answer takes over unloaded links. */
    long roundTripNs() {
        return 2 * (settings.linkLatencyNs() + settings.jitterNs());
    }

    /** Returns how long a link still needs to send what it has been given. */
    long backlogNs(int from, int to) {
        return Math.max(0, busyUntilNs[from * cluster.size() + to] - host.nowNs());
    }

    long nowNs() {
        return host.nowNs();
    }

    /** Sends a parcel. One that takes no time is left to the caller to deliver. */
    Round.Delivery carry(Parcel parcel) {
        long nowNs = host.nowNs();
        long deadlineNs = parcel.startNs() + deadlineAfterNs;
        int link = parcel.from * cluster.size() + parcel.to;
        int fromCell = cluster.cellId(parcel.from);
        int toCell = cluster.cellId(parcel.to);
        long bits = parcel.payloadBits() + (long) Byte.SIZE * settings.headerBytes();
        long transmissionNs = Math.round(bits * 1e9 / settings.linkCapacityBps());
        if (fromCell == toCell) {
            // A coordinator that switched before its decision reached the others would break their nulls.
            long dueNs = cluster.size() == 1 ? nowNs : nowNs + transmissionNs + settings.linkLatencyNs();
            return dueNs > deadlineNs
                    ? Round.Delivery.NEVER
                    : deliver(parcel, cluster.size() == 1 ? dueNs : releaseNs(dueNs, dueNs, deadlineNs));
        }
        RandomStream random = randoms[link];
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
            trace.emit(new BackhaulEvent(nowNs, fromCell, toCell, parcel.startNs(), bits, arrivalNs, outcome));
        }
        return outcome == BackhaulEvent.Outcome.DELIVERED
                ? deliver(parcel, releaseNs(sentNs + settings.linkLatencyNs(), arrivalNs, deadlineNs))
                : Round.Delivery.NEVER;
    }

    /** Returns when a cell acts on a message, which could have arrived at {@code earliestNs}. It never waits past the deadline. */
    private long releaseNs(long earliestNs, long arrivalNs, long deadlineNs) {
        return Math.max(arrivalNs, Math.min(earliestNs + bufferedJitterNs, deadlineNs));
    }

    private Round.Delivery deliver(Parcel parcel, long arrivalNs) {
        if (arrivalNs == host.nowNs()) {
            return Round.Delivery.NOW;
        }
        host.schedule(arrivalNs, parcel);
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
