package org.cobeam.config.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cobeam.config.internal.yaml.Node.Keyed;
import org.cobeam.config.spi.text.Names;

/** Expands the {@code sweep} section, a grid or a list of points, into the overrides of each point. */
public final class Sweep {
    public static final String KEY = "sweep";
    public static final String HELP =
            "A grid, as dotted keys with lists of values; or a list of points, each a map of keys.";
    private static final int MOST_POINTS = 10_000;

    private Sweep() {}

    /**
     * Returns at least one point. In a grid the last key varies fastest.
     *
     * @param layers the section in the file, then what {@code --set} says of it
     * @param pins other overrides; one of a swept key holds that key at its value
     */
    public static List<List<Keyed>> points(List<Node> layers, List<Keyed> pins, Mistakes findings) {
        List<List<Keyed>> listed = List.of(List.of());
        Map<String, Keyed> axes = new LinkedHashMap<>();
        for (Node layer : layers) {
            if (layer instanceof Keyed axis) {
                axes.put(Names.fold(axis.key()), axis);
                axes.values().removeIf(entry -> Node.isNull(entry.value()));
                continue;
            }
            axes.clear();
            listed = layer instanceof Node.Sequence list ? listed(list, findings) : List.of(List.of());
            if (layer instanceof Node.Mapping grid) {
                Layers.distinct(flatten(grid, ""), KEY, findings)
                        .forEach(axis -> axes.put(Names.fold(axis.key()), axis));
            } else if (layer instanceof Node.Scalar scalar && !scalar.isNull()) {
                findings.add(layer.origin(), KEY, "takes keys with lists of values, such as {antennas: [2, 4]}");
            }
        }
        List<List<Keyed>> points = listed;
        for (Keyed axis : axes.values()) {
            points = cross(points, axis, findings);
        }
        return points.stream()
                .map(point -> point.stream().map(entry -> pinned(entry, pins)).toList())
                .distinct()
                .toList();
    }

    private static List<List<Keyed>> listed(Node.Sequence list, Mistakes findings) {
        List<List<Keyed>> points = new ArrayList<>();
        for (Node item : list.items()) {
            if (item instanceof Node.Mapping point && points.size() < MOST_POINTS) {
                points.add(Layers.distinct(point.entries(), KEY, findings).stream()
                        .map(entry -> new Keyed(Places.dotted(entry.key()), entry.value(), entry.origin()))
                        .toList());
            } else {
                findings.add(
                        item.origin(),
                        KEY,
                        "a list takes up to " + MOST_POINTS + " points such as {cells: 7, antennas: 4}");
            }
        }
        return points.isEmpty() ? List.of(List.of()) : points;
    }

    /** Reads {@code backhaul: {latency: [...]}} as {@code backhaul.latency: [...]}. */
    private static List<Keyed> flatten(Node.Mapping grid, String prefix) {
        List<Keyed> axes = new ArrayList<>();
        for (Keyed entry : grid.entries()) {
            String key = Places.join(prefix, Places.dotted(entry.key()));
            axes.addAll(
                    entry.value() instanceof Node.Mapping inner
                            ? flatten(inner, key)
                            : List.of(new Keyed(key, entry.value(), entry.origin())));
        }
        return axes;
    }

    private static List<List<Keyed>> cross(List<List<Keyed>> points, Keyed axis, Mistakes findings) {
        List<Node> values = axis.value() instanceof Node.Sequence list ? list.items() : List.of(axis.value());
        if (values.isEmpty() || Node.isNull(axis.value())) {
            findings.add(axis.origin(), KEY, Names.quote(axis.key()) + " has no values");
            return points;
        }
        if ((long) points.size() * values.size() > MOST_POINTS) {
            findings.add(axis.origin(), KEY, "has more than the limit of " + MOST_POINTS + " points");
            return List.of(points.get(0));
        }
        List<List<Keyed>> crossed = new ArrayList<>();
        for (List<Keyed> point : points) {
            for (Node value : values) {
                Keyed entry = new Keyed(axis.key(), value, axis.origin());
                crossed.add(Stream.concat(point.stream().filter(other -> !other.is(axis.key())), Stream.of(entry))
                        .toList());
            }
        }
        return crossed;
    }

    private static Keyed pinned(Keyed entry, List<Keyed> pins) {
        return pins.stream().filter(pin -> pin.is(entry.key())).reduce(entry, (earlier, later) -> later);
    }
}
