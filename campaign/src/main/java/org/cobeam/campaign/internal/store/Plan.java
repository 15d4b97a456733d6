package org.cobeam.campaign.internal.store;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cobeam.campaign.spi.Mode;

/**
 * What a folder holds or is to hold.
 *
 * @param name the scenario's name
 * @param plugins the user's plugin files
 * @param pluginsSha256 a hash of all code that is not built in; empty if there is none
 * @param inputs the files that the scenario names
 */
public record Plan(
        Mode mode,
        String name,
        int modelVersion,
        List<String> plugins,
        String pluginsSha256,
        List<InputFile> inputs,
        List<String> sweptKeys,
        List<PointPlan> points) {

    /** A file, known by its content. */
    public record InputFile(String path, String sha256) {
        static List<InputFile> read(Json.Node list) {
            return list.items().stream()
                    .map(item -> new InputFile(
                            item.get("path").text(), item.get("sha256").text()))
                    .toList();
        }
    }

    /** Returns the first point's resolved scenario, with a sweep that lists every point. */
    public Map<String, Object> scenario() {
        Map<String, Object> scenario = new LinkedHashMap<>(points.get(0).scenario());
        if (!sweptKeys.isEmpty()) {
            // A default that follows from a swept key, such as the warm-up, must be free to follow it again.
            scenario.keySet().removeIf(this::followsSweep);
            scenario.put(
                    "sweep", points.stream().map(point -> byKey(point.values())).toList());
        }
        return scenario;
    }

    private boolean followsSweep(String key) {
        return sweptKeys.stream().noneMatch(swept -> (swept + ".").startsWith(key + "."))
                && points.stream()
                                .map(point -> point.scenario().get(key))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Pairs the swept keys with one point's values. */
    public Map<String, String> byKey(List<String> values) {
        Map<String, String> point = new LinkedHashMap<>();
        for (int i = 0; i < sweptKeys.size(); i++) {
            point.put(sweptKeys.get(i), values.get(i));
        }
        return Collections.unmodifiableMap(point);
    }

    /** Names a point for people, as in {@code tx_power = 24 dBm}; empty without a sweep. */
    public String describe(List<String> values) {
        return describe(values, key -> true);
    }

    /** Names a point by some of its keys. */
    public String describe(List<String> values, Predicate<String> keys) {
        return byKey(values).entrySet().stream()
                .filter(entry -> keys.test(entry.getKey()))
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
