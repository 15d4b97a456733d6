package org.cobeam.mac.internal.meter;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cobeam.core.spi.Distribution;
import org.cobeam.core.spi.Distribution.Bin;
import org.cobeam.core.spi.DropResult.Percentile;

/** The metrics that any group of users has: all of them, or those of one traffic class. */
final class UserMetrics {
    private final Collection<ClassMeter> classes;
    private final List<UserMeter> users;
    private final String suffix;

    /** Takes meters whose users are all closed. Every name gets the suffix. */
    UserMetrics(Collection<ClassMeter> classes, String suffix) {
        this.classes = classes;
        this.suffix = suffix;
        users = classes.stream()
                .flatMap(meter -> meter.usersWithTraffic.stream())
                .toList();
    }

    double sum(ToDoubleFunction<UserMeter> value) {
        return users.stream().mapToDouble(value).sum();
    }

    void addValues(Map<String, Double> all) {
        Map<String, Double> values = new LinkedHashMap<>();
        double totalMbps = sum(UserMeter::throughputMbps);
        values.put("user_throughput_mean_mbps", totalMbps / users.size());
        // One starved user makes it 0: a floor, or leaving the user out, would hide that behind a fair-looking number.
        values.put("user_throughput_geomean_mbps", StrictMath.exp(meanOfThoseWithATurn(StrictMath::log)));
        values.put("users_starved_share", meanOfThoseWithATurn(mbps -> mbps == 0 ? 1 : 0));
        values.put(
                "upt_mean_mbps",
                total(meter -> meter.perceived.getSum()) / total(meter -> (double) meter.perceived.getCount()));
        values.put(
                "files_failed_share",
                total(meter -> (double) meter.failedFiles) / total(meter -> (double) meter.files));
        values.put("packet_delay_mean_ms", sum(UserMeter::delaySumMs) / sum(user -> (double) user.measuredPackets()));
        double offeredBytes = sum(user -> (double) user.measuredOfferedBytes);
        values.put(
                "served_over_offered",
                offeredBytes > 0 ? sum(user -> (double) user.measuredBytes) / offeredBytes : Double.NaN);
        values.put(
                "jain_index", totalMbps * totalMbps / users.size() / sum(user -> Math.pow(user.throughputMbps(), 2)));
        values.forEach((name, value) -> all.put(name + suffix, value));
    }

    void addDistributions(Map<String, List<Bin>> distributions, List<Percentile> percentiles) {
        distributions.put("user_throughput_mbps" + suffix, pooled(meter -> meter.throughputsMbps));
        distributions.put("upt_mbps" + suffix, pooled(meter -> meter.perceivedMbps));
        distributions.put("packet_delay_ms" + suffix, pooled(meter -> meter.delaysMs));
        percentiles.addAll(percentiles("user_throughput", "mbps" + suffix, 5, 50, 95));
        percentiles.addAll(percentiles("upt", "mbps" + suffix, 5, 50, 95));
        percentiles.addAll(percentiles("packet_delay", "ms" + suffix, 50, 95, 99));
    }

    static List<Percentile> percentiles(String name, String unit, int... percents) {
        return Arrays.stream(percents)
                .mapToObj(percent -> new Percentile(name + "_p" + percent + "_" + unit, name + "_" + unit, percent))
                .toList();
    }

    private List<Bin> pooled(Function<ClassMeter, Distribution> distribution) {
        Map<Double, Long> counts = new TreeMap<>();
        classes.stream()
                .flatMap(meter -> distribution.apply(meter).bins().stream())
                .forEach(bin -> counts.merge(bin.value(), bin.count(), Long::sum));
        return counts.entrySet().stream()
                .map(bin -> new Bin(bin.getKey(), bin.getValue()))
                .toList();
    }

    private double total(ToDoubleFunction<ClassMeter> value) {
        return classes.stream().mapToDouble(value).sum();
    }

    private double meanOfThoseWithATurn(DoubleUnaryOperator ofMbps) {
        return users.stream()
                .filter(user -> !user.hadNoTurn())
                .mapToDouble(UserMeter::throughputMbps)
                .map(ofMbps)
                .average()
                .orElse(Double.NaN);
    }
}
