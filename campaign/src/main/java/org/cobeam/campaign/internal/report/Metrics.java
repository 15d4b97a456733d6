package org.cobeam.campaign.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the names of metrics, which carry their unit, into words. */
final class Metrics {
    /** The metrics that are shown first, in this order. */
    static final List<String> HEADLINE = List.of(
            "rate_per_cell_bps_hz",
            "exchange_bits",
            "cell_throughput_mbps",
            "user_throughput_p5_mbps",
            "packet_delay_p50_ms",
            "packet_delay_p95_ms",
            "bler_first_tx",
            "backhaul_kbps");

    /** Under file traffic, plain throughput mostly repeats the offered load, so what users perceive comes first. */
    static final List<String> FILE_HEADLINE = List.of(
            "upt_mean_mbps",
            "upt_p5_mbps",
            "cell_throughput_mbps",
            "resource_utilisation",
            "packet_delay_p95_ms",
            "backhaul_kbps");

    private static final Map<String, String> UNITS = Map.of(
            "_bps_hz",
            "bit/s/Hz",
            "_mbps",
            "Mbit/s",
            "_kbps",
            "kbit/s",
            "_ms",
            "ms",
            "_db",
            "dB",
            "_bits",
            "bit",
            "_bytes",
            "B");
    private static final Map<String, String> SPELLINGS = Map.of(
            "sinr",
            "SINR",
            "bler",
            "BLER",
            "xr",
            "XR",
            "upt",
            "UPT",
            "harq",
            "HARQ",
            "mcs",
            "MCS",
            "jain",
            "Jain's",
            "tx",
            "transmission");
    private static final Pattern MORE_IS_BETTER = Pattern.compile("throughput|^upt|^rate_|satisf");
    private static final Pattern LESS_IS_BETTER = Pattern.compile("delay|dropped|files_failed|starved");

    private Metrics() {}

    /** Returns the traffic class of a name such as {@code upt_mean_mbps[gaming]}; none if it covers all users. */
    static Optional<String> trafficClass(String metric) {
        int open = metric.indexOf('[');
        return open < 0 || !metric.endsWith("]")
                ? Optional.empty()
                : Optional.of(metric.substring(open + 1, metric.length() - 1));
    }

    static String withoutClass(String metric) {
        return trafficClass(metric).isPresent() ? metric.substring(0, metric.indexOf('[')) : metric;
    }

    /** Returns the unit, or an empty text for counts and shares. */
    static String unit(String metric) {
        return UNITS.getOrDefault(suffix(withoutClass(metric)), "");
    }

    private static String suffix(String metric) {
        return UNITS.keySet().stream().filter(metric::endsWith).findAny().orElse("");
    }

    /** Returns, for example, {@code Packet delay p95}. */
    static String name(String ofAnyClass) {
        String metric = withoutClass(ofAnyClass);
        String words = Arrays.stream(
                        metric.substring(0, metric.length() - suffix(metric).length())
                                .split("_", -1))
                .map(word -> SPELLINGS.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
        return words.isEmpty() ? metric : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Returns, for example, {@code Packet delay, 95th percentile}. */
    static String title(String metric) {
        return name(metric)
                        .replaceAll(" p50$", ", median")
                        .replaceAll(" p(\\d+)$", ", $1th percentile")
                        .replaceAll(" (mean|first transmission)$", ", $1")
                        .replaceAll(" geomean$", ", geometric mean")
                        .replaceAll("^UPT", "User-perceived throughput (UPT)")
                + trafficClass(metric).map(name -> " [" + name + "]").orElse("");
    }

    /** Returns the name and the unit, for an axis. */
    static String label(String metric) {
        return name(metric) + bracketedUnit(metric);
    }

    static String bracketedUnit(String metric) {
        return unit(metric).isEmpty() ? "" : " (" + unit(metric) + ")";
    }

    /** Returns 1 if more is better, −1 if less is, and 0 if that depends on the question. */
    static int direction(String metric) {
        return MORE_IS_BETTER.matcher(withoutClass(metric)).find()
                ? 1
                : LESS_IS_BETTER.matcher(withoutClass(metric)).find() ? -1 : 0;
    }
}
