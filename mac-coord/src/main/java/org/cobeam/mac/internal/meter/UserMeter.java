package org.cobeam.mac.internal.meter;

import java.util.LinkedHashMap;
import java.util.Map;
import org.cobeam.mac.spi.Window;
import org.jspecify.annotations.Nullable;

/** Counts one user's packets and blocks. Totals cover the warm-up too; rates and delays do not. */
public final class UserMeter {
    private static final double LATE_SHARE = 0.1;

    private final NetworkMeter network;
    private final Window window;
    private final BurstMeter bursts;
    private String trafficClass = "";
    private ClassMeter group;
    private long lastArrivalNs = -1;
    private long lastArrivalBytes;
    private long offeredPackets;
    private long offeredBytes;
    private long deliveredPackets;
    private long deliveredBytes;
    private long droppedPackets;
    private long droppedBytes;
    long measuredOfferedBytes;
    long measuredBytes;
    private long measuredPackets;
    private double delaySumMs;
    long firstTransmissions;
    long firstFailures;
    private double sinrSumDb;
    private long sinrSamples;
    private boolean cameLate;

    public UserMeter(NetworkMeter network) {
        this.network = network;
        window = network.window();
        bursts = new BurstMeter(network);
        group = network.ofClass(trafficClass);
    }

    public void setTrafficClass(String name) {
        trafficClass = name;
        group = network.ofClass(name);
        bursts.reportTo(group);
    }

    public BurstMeter bursts() {
        return bursts;
    }

    /** Counts an arrival, and returns its sequence number. */
    public long offered(int bytes, long timeNs) {
        if (measuredOfferedBytes == 0 && window.holds(timeNs)) {
            boolean idle = offeredPackets == deliveredPackets + droppedPackets;
            cameLate = idle && (window.endNs() - timeNs) * 1e-9 < LATE_SHARE * window.seconds();
        }
        long earlierBytes = timeNs == lastArrivalNs ? lastArrivalBytes : 0;
        network.trend().offered(bytes, earlierBytes, timeNs);
        lastArrivalNs = timeNs;
        lastArrivalBytes = earlierBytes + bytes;
        offeredBytes += bytes;
        measuredOfferedBytes += window.holds(timeNs) ? bytes : 0;
        return offeredPackets++;
    }

    public void delivered(int bytes, long arrivalNs, long timeNs, @Nullable Burst burst) {
        deliveredPackets++;
        deliveredBytes += bytes;
        network.trend().left(bytes, timeNs, true);
        if (window.holdsEnd(timeNs)) {
            double delayMs = (timeNs - arrivalNs) * 1e-6;
            measuredPackets++;
            measuredBytes += bytes;
            delaySumMs += delayMs;
            group.delaysMs.add(delayMs);
        }
        if (burst != null) {
            bursts.resolve(burst, bytes, timeNs);
        }
    }

    /** Counts a packet that the link lost after it was {@code sent}, or else that a full queue refused. */
    public void dropped(int bytes, long timeNs, boolean sent, @Nullable Burst burst) {
        droppedPackets++;
        droppedBytes += bytes;
        network.trend().left(bytes, timeNs, sent);
        if (burst != null) {
            bursts.resolve(burst, 0, timeNs);
        }
    }

    public void firstTransmission(long timeNs, boolean failed) {
        if (window.holds(timeNs)) {
            firstTransmissions++;
            firstFailures += failed ? 1 : 0;
        }
    }

    /** Counts the SINR of one subband in a measured slot. */
    public void sinr(double sinrDb) {
        sinrSumDb += sinrDb;
        sinrSamples++;
        network.sinr(sinrDb);
    }

    double throughputMbps() {
        return measuredBytes * 8e-6 / window.seconds();
    }

    /** Tells whether the user got nothing, but its first data came only in the last tenth of the measured time. */
    boolean hadNoTurn() {
        return cameLate && measuredBytes == 0;
    }

    double delaySumMs() {
        return delaySumMs;
    }

    long measuredPackets() {
        return measuredPackets;
    }

    /** Ends the drop and returns the user's row. What is pending is counted in the queue, apart from these totals. */
    public Map<String, Double> close(int user, int cell, long pendingPackets, long pendingBytes) {
        bursts.close();
        Map<String, Double> row = new LinkedHashMap<>();
        row.put("user", (double) user);
        row.put("cell", (double) cell);
        row.put("throughput_mbps", throughputMbps());
        row.put("upt_mbps", bursts.perceivedMbps());
        row.put("packet_delay_mean_ms", delaySumMs / measuredPackets);
        row.put("frames_in_budget_share", bursts.timelyShare());
        row.put("sinr_mean_db", sinrSumDb / sinrSamples);
        row.put("bler_first_tx", (double) firstFailures / firstTransmissions);
        row.put("packets_offered", (double) offeredPackets);
        row.put("packets_delivered", (double) deliveredPackets);
        row.put("packets_dropped", (double) droppedPackets);
        row.put("packets_pending", (double) pendingPackets);
        row.put("bytes_offered", (double) offeredBytes);
        row.put("bytes_delivered", (double) deliveredBytes);
        row.put("bytes_dropped", (double) droppedBytes);
        row.put("bytes_pending", (double) pendingBytes);
        group.closed(this, pendingPackets > 0);
        network.closed(trafficClass);
        return row;
    }
}
