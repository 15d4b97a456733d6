package org.cobeam.mac.internal.meter;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.cobeam.core.spi.Distribution;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.spi.Window;

/** Collects a drop's measurements and turns them into its metrics. */
public final class NetworkMeter {
    private static final int TIMELINE_SLOTS = 100;

    private final Window window;
    private final long timelineEndNs;
    private final CoordinationMeter coordination;
    private final TrendMeter trend;
    private final Map<String, ClassMeter> classes = new TreeMap<>();
    private final List<String> userClasses = new ArrayList<>();
    private final Distribution sinrsDb = new Distribution(-60, 0.1);
    private final Map<String, DoubleSummaryStatistics> satisfaction = new TreeMap<>();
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
        trend = new TrendMeter(window);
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
        UserMetrics all = new UserMetrics(classes.values(), "");
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("cell_throughput_mbps", all.sum(UserMeter::throughputMbps) / cells);
        all.addValues(values);
        satisfaction.forEach((name, judged) -> values.put(name + "_satisfied_share", judged.getAverage()));
        values.put("resource_utilisation", usedBands / downlinkSlots / cells);
        values.put(
                "bler_first_tx",
                all.sum(user -> (double) user.firstFailures) / all.sum(user -> (double) user.firstTransmissions));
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
        Map<String, List<Distribution.Bin>> distributions = new LinkedHashMap<>();
        List<DropResult.Percentile> percentiles = new ArrayList<>();
        all.addDistributions(distributions, percentiles);
        distributions.put("sinr_db", sinrsDb.bins());
        percentiles.addAll(UserMetrics.percentiles("sinr", "db", 5, 50, 95));
        List<String> names = userClasses.stream().distinct().toList();
        for (String name : names.size() > 1 ? names : List.<String>of()) {
            UserMetrics ofClass = new UserMetrics(List.of(ofClass(name)), "[" + name + "]");
            ofClass.addValues(values);
            ofClass.addDistributions(distributions, percentiles);
        }
        return new DropResult(
                values,
                distributions,
                percentiles,
                rows,
                List.copyOf(timeline),
                List.copyOf(userClasses),
                trend.halves());
    }

    ClassMeter ofClass(String name) {
        return classes.computeIfAbsent(name, unused -> new ClassMeter());
    }

    TrendMeter trend() {
        return trend;
    }

    void sinr(double sinrDb) {
        sinrsDb.add(sinrDb);
    }

    void judged(String target, boolean satisfied) {
        satisfaction
                .computeIfAbsent(target, unused -> new DoubleSummaryStatistics())
                .accept(satisfied ? 1 : 0);
    }

    void closed(String trafficClass) {
        userClasses.add(trafficClass);
    }
}
