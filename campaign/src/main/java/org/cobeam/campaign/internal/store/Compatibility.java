package org.cobeam.campaign.internal.store;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a plan continues the one that a folder holds. */
public final class Compatibility {
    private Compatibility() {}

    /**
     * Returns what the folder holds, if that rules the wanted plan out. A plan continues another if it has all its
     * points, or sweeps the same keys and shares a point.
     */
    public static Optional<String> obstacle(Plan held, Plan wanted) {
        if (!sameCode(held, wanted)) {
            return Optional.of(difference(held, wanted));
        }
        Set<String> ids = wanted.points().stream().map(PointPlan::id).collect(Collectors.toSet());
        long shared =
                held.points().stream().filter(point -> ids.contains(point.id())).count();
        if (shared == held.points().size()
                || (shared > 0 && Set.copyOf(held.sweptKeys()).equals(Set.copyOf(wanted.sweptKeys())))) {
            return Optional.empty();
        }
        return Optional.of(
                shared > 0
                        ? "a sweep over other keys (" + String.join(", ", held.sweptKeys()) + ")"
                        : difference(held, wanted));
    }

    /** Returns whether the wanted plan asks for all that the folder holds, so that no result would be lost. */
    static boolean within(Plan held, Plan wanted) {
        return sameCode(held, wanted)
                && held.points().stream()
                        .allMatch(old -> wanted.points().stream()
                                .anyMatch(point -> point.id().equals(old.id())
                                        && point.drops() >= old.drops()
                                        && point.baseline() == old.baseline()
                                        && Objects.equals(point.stop(), old.stop())));
    }

    private static boolean sameCode(Plan held, Plan wanted) {
        return held.modelVersion() == wanted.modelVersion()
                && held.pluginsSha256().equals(wanted.pluginsSha256());
    }

    /** Names the first thing in which two plans differ. */
    public static String difference(Plan held, Plan wanted) {
        if (held.mode() != wanted.mode()) {
            return "results of `cobeam " + held.mode() + "`, not of `cobeam " + wanted.mode() + "`";
        }
        if (held.modelVersion() != wanted.modelVersion()) {
            return "results of model version " + held.modelVersion() + ", not of version " + wanted.modelVersion();
        }
        if (!held.pluginsSha256().equals(wanted.pluginsSha256())) {
            return "results of other plugin code (there: " + plugins(held) + "; here: " + plugins(wanted) + ")";
        }
        if (!hashes(held.inputs()).equals(hashes(wanted.inputs()))) {
            return "results of other input files (there: " + names(held.inputs()) + "; here: " + names(wanted.inputs())
                    + ")";
        }
        if (held.points().get(0).firstDrop() != wanted.points().get(0).firstDrop()) {
            return "results that start at drop " + held.points().get(0).firstDrop() + ", not at drop "
                    + wanted.points().get(0).firstDrop();
        }
        Map<String, String> there = new LinkedHashMap<>();
        Map<String, String> here = new LinkedHashMap<>();
        flatten("", held.scenario(), there);
        flatten("", wanted.scenario(), here);
        return Stream.concat(there.keySet().stream(), here.keySet().stream())
                .filter(key -> !Objects.equals(there.get(key), here.get(key)))
                // More drops alone are no obstacle, so another key explains it better.
                .min(Comparator.comparing(key -> key.equals("drops") || key.startsWith("stop.")))
                .map(key -> "a different scenario (" + key + " is " + there.getOrDefault(key, "not set") + " there and "
                        + here.getOrDefault(key, "not set") + " here)")
                .orElse("a different selection of drops");
    }

    private static void flatten(String key, @Nullable Object node, Map<String, String> leaves) {
        String prefix = key.isEmpty() ? "" : key + ".";
        if (node instanceof Map<?, ?> map) {
            map.forEach((name, item) -> flatten(prefix + name, item, leaves));
        } else if (node instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(prefix + i, list.get(i), leaves);
            }
        } else {
            leaves.put(key, String.valueOf(node));
        }
    }

    private static Set<String> hashes(List<Plan.InputFile> files) {
        return files.stream().map(Plan.InputFile::sha256).collect(Collectors.toSet());
    }

    private static String names(List<Plan.InputFile> files) {
        return files.isEmpty()
                ? "none"
                : files.stream().map(file -> hashed(file.path(), file.sha256())).collect(Collectors.joining(", "));
    }

    private static String plugins(Plan plan) {
        return plan.pluginsSha256().isEmpty()
                ? "none"
                : hashed(
                        plan.plugins().isEmpty() ? "Java code" : String.join(", ", plan.plugins()),
                        plan.pluginsSha256());
    }

    private static String hashed(String name, String sha256) {
        return String.format("%s with hash %.8s", name, sha256);
    }
}
