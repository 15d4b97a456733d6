package org.cobeam.mac.internal.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cobeam.core.spi.Distribution;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.spi.Window;

/** Collects a drop's measurements and turns them into its metrics. */
public final class NetworkMeter {
    private static final int TIMELINE_SLOTS = 100;
    private static final List<DropResult.Percentile> PERCENTILES = Stream.of(
                    percentiles("user_throughput", "mbps", 5, 50, 95),
                    percentiles("upt", "mbps", 5, 50, 95),
                    percentiles("packet_delay", "ms", 50, 95, 99),
                    percentiles("sinr", "db", 5, 50, 95))
            .flatMap(Function.identity())
            .toList();

    private final Window window;
    private final long timelineEndNs;
    private final CoordinationMeter coordination;
    private final Distribution throughputsMbps = new Distribution(0, 1e-5);
    private final Distribution perceivedMbps = new Distribution(0, 1e-5);
    private final Distribution delaysMs = new Distribution(0, 1e-3);
    private final Distribution sinrsDb = new Distribution(-60, 0.1);
    private final List<UserMeter> usersWithTraffic = new ArrayList<>();
    private final Map<String, DoubleSummaryStatistics> satisfaction = new TreeMap<>();
    private final DoubleSummaryStatistics perceived = new DoubleSummaryStatistics();
    private final List<DropResult.Turn> timeline = new ArrayList<>();
    private long downlinkSlots;
    private double usedBands;
    private long busySubbands;
    private long turns;
    private long mutedTurns;
    private long handovers;

    public NetworkMeter(Window window, long slotNs) {
        this.window = window;
        timelineEndNs = window.startNs() + TIMELINE_SLOTS * slotNs;
        coordination = new CoordinationMeter(window);
    }

    public Window window() {
        return window;
    }

    public CoordinationMeter coordination() {
        return coordination;
    }

    /** Counts a measured downlink slot. */
    public void slot() {
        downlinkSlots++;
    }

    /** Counts a subband on which a cell chose users in a measured slot. It is used if any of them was not muted. */
    public void subband(double bandShare, int users, int mutedUsers) {
        busySubbands++;
        usedBands += mutedUsers < users ? bandShare : 0;
        turns += users;
        mutedTurns += mutedUsers;
    }

    public void timeline(long timeNs, int cell, int user, boolean muted) {
        if (timeNs < timelineEndNs) {
            timeline.add(new DropResult.Turn(timeNs / 1e6, cell, user, muted));
        }
    }

    public void handover(long timeNs) {
        handovers += window.holds(timeNs) ? 1 : 0;
    }

    /** Returns the metrics, once every user's meter is closed. */
    public DropResult result(int cells, List<Map<String, Double>> rows) {
        double totalMbps = sum(UserMeter::throughputMbps);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("cell_throughput_mbps", totalMbps / cells);
        values.put("user_throughput_mean_mbps", totalMbps / usersWithTraffic.size());
        values.put("upt_mean_mbps", perceived.getSum() / perceived.getCount());
        values.put("packet_delay_mean_ms", sum(UserMeter::delaySumMs) / sum(user -> (double) user.measuredPackets()));
        satisfaction.forEach((name, judged) -> values.put(name + "_satisfied_share", judged.getAverage()));
        double offeredBytes = sum(user -> (double) user.measuredOfferedBytes);
        values.put(
                "served_over_offered",
                offeredBytes > 0 ? sum(user -> (double) user.measuredBytes) / offeredBytes : Double.NaN);
        values.put("resource_utilisation", usedBands / downlinkSlots / cells);
        values.put(
                "jain_index",
                totalMbps * totalMbps / usersWithTraffic.size() / sum(user -> Math.pow(user.throughputMbps(), 2)));
        values.put(
                "bler_first_tx",
                sum(user -> (double) user.firstFailures) / sum(user -> (double) user.firstTransmissions));
        values.put("muted_share", (double) mutedTurns / turns);
        coordination.report(values, busySubbands);
        values.put("handovers", (double) handovers);
        for (String fate : List.of("offered", "delivered", "dropped", "pending")) {
            String column = "packets_" + fate;
            values.put(
                    column,
                    rows.stream()
                            .mapToDouble(row -> Objects.requireNonNull(row.get(column)))
                            .sum());
        }
        double[] judgedMbps = usersWithTraffic.stream()
                .filter(user -> !user.hadNoTurn())
                .mapToDouble(UserMeter::throughputMbps)
                .toArray();
        // One starved user makes it 0: a floor, or leaving the user out, would hide that behind a fair-looking number.
        values.put("user_throughput_geomean_mbps", StrictMath.exp(mean(judgedMbps, StrictMath::log)));
        values.put("users_starved_share", mean(judgedMbps, mbps -> mbps == 0 ? 1 : 0));
        Map<String, List<Distribution.Bin>> distributions = new LinkedHashMap<>();
        distributions.put("user_throughput_mbps", throughputsMbps.bins());
        distributions.put("upt_mbps", perceivedMbps.bins());
        distributions.put("packet_delay_ms", delaysMs.bins());
        distributions.put("sinr_db", sinrsDb.bins());
        return new DropResult(values, distributions, PERCENTILES, rows, List.copyOf(timeline));
    }

    void delay(double delayMs) {
        delaysMs.add(delayMs);
    }

    void sinr(double sinrDb) {
        sinrsDb.add(sinrDb);
    }

    void perceived(double rateMbps) {
        perceivedMbps.add(rateMbps);
        perceived.accept(rateMbps);
    }

    void judged(String target, boolean satisfied) {
        satisfaction
                .computeIfAbsent(target, unused -> new DoubleSummaryStatistics())
                .accept(satisfied ? 1 : 0);
    }

    /** A user with nothing to receive would count as starved, so throughput statistics leave it out. */
    void closed(UserMeter user, boolean waiting) {
        if (waiting || user.measuredOfferedBytes > 0 || user.measuredBytes > 0) {
            usersWithTraffic.add(user);
            throughputsMbps.add(user.throughputMbps());
        }
    }

    private static double mean(double[] values, DoubleUnaryOperator of) {
        return Arrays.stream(values).map(of).average().orElse(Double.NaN);
    }

    private double sum(ToDoubleFunction<UserMeter> value) {
        return usersWithTraffic.stream().mapToDouble(value).sum();
    }

    private static Stream<DropResult.Percentile> percentiles(String name, String unit, int... percents) {
        return Arrays.stream(percents)
                .mapToObj(percent ->
                        new DropResult.Percentile(name + "_p" + percent + "_" + unit, name + "_" + unit, percent));
    }
}
