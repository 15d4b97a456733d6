package org.cobeam.config.internal.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** GeoJSON points, the packets of a JSON export from Wireshark or tshark, or a list of flat objects. */
final class JsonRows implements Rows {
    private static final int MOST_HEADINGS = 2000;
    private static final List<String> AXES = List.of("geometry longitude", "geometry latitude", "geometry altitude");
    private static final Pattern PACKET_FIELD = Pattern.compile("(frame|ip|ipv6|tcp|udp|_ws\\.col)\\.\\w+");

    private final JsonItems items;
    private final List<String> headings;
    private final Deque<Map<String, String>> waiting = new ArrayDeque<>();
    private String counted = "item";
    private long number;

    /** Takes the text twice, because any item may bring a new heading. */
    JsonRows(Path file, Reader once, Reader again) throws IOException {
        items = new JsonItems(file, again);
        Set<String> seen = new LinkedHashSet<>();
        try (JsonItems all = new JsonItems(file, once)) {
            for (JsonNode item = all.next(); item != null; item = all.next()) {
                rowsOf(item).forEach(row -> seen.addAll(row.keySet()));
                if (seen.size() > MOST_HEADINGS) {
                    throw new InputException(file + ": has more than " + MOST_HEADINGS + " different properties");
                }
            }
            if (seen.isEmpty()) {
                throw new InputException(file + ": holds no features or other items");
            }
        } catch (IOException | RuntimeException e) {
            items.close();
            throw e;
        }
        headings = List.copyOf(seen);
    }

    private List<Map<String, String>> rowsOf(JsonNode item) {
        Map<String, String> row = new LinkedHashMap<>();
        if (item.has("_source")) {
            counted = "packet";
            JsonNode layers = item.path("_source").path("layers");
            Stream.concat(Stream.of(layers), children(layers)).forEach(layer -> addValues(layer, row));
            row.keySet().removeIf(name -> !PACKET_FIELD.matcher(name).matches());
            return List.of(row);
        }
        if (!item.has("geometry")) {
            addValues(item, row);
            return List.of(row);
        }
        counted = "feature";
        addValues(item.path("properties"), row);
        if (item.has("id")) {
            row.putIfAbsent("id", item.path("id").asText());
        }
        JsonNode coordinates = item.path("geometry").path("coordinates");
        String type = item.path("geometry").path("type").asText("no geometry");
        if (type.equals("Point")) {
            return List.of(at(coordinates, row));
        }
        if (type.equals("MultiPoint") && !coordinates.isEmpty() && coordinates.size() <= MOST_HEADINGS) {
            return children(coordinates).map(point -> at(point, row)).toList();
        }
        // Such a feature is a mistake only if it is selected, and the message then quotes this.
        AXES.subList(0, 2).forEach(axis -> row.put(axis, type + ", not a point"));
        return List.of(row);
    }

    /** Spark brings an older Jackson, which has no stream of its own for this. */
    private static Stream<JsonNode> children(JsonNode parent) {
        return StreamSupport.stream(parent.spliterator(), false);
    }

    private static Map<String, String> at(JsonNode point, Map<String, String> properties) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int axis = 0; axis < Math.max(2, Math.min(point.size(), AXES.size())); axis++) {
            row.put(AXES.get(axis), text(point.path(axis)));
        }
        properties.forEach(row::putIfAbsent);
        return row;
    }

    private static void addValues(JsonNode object, Map<String, String> row) {
        object.properties().forEach(member -> row.putIfAbsent(member.getKey(), text(member.getValue())));
    }

    /** tshark wraps each value in a list. A longer list stays JSON, so that it is never taken for one number. */
    private static String text(JsonNode value) {
        JsonNode only = value.isArray() && value.size() == 1 ? value.path(0) : value;
        return only.isContainerNode() ? only.toString() : only.asText("").strip();
    }

    @Override
    public List<String> headings() {
        return headings;
    }

    @Override
    public String counted() {
        return counted;
    }

    @Override
    public @Nullable Line next() throws IOException {
        if (waiting.isEmpty()) {
            JsonNode item = items.next();
            if (item == null) {
                return null;
            }
            number++;
            waiting.addAll(rowsOf(item));
        }
        Map<String, String> row = waiting.remove();
        return new Line(
                number,
                headings.stream().map(name -> row.getOrDefault(name, "")).toList());
    }

    @Override
    public void close() throws IOException {
        items.close();
    }
}
