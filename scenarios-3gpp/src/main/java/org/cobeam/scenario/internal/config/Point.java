package org.cobeam.scenario.internal.config;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.PacketSettings;
import org.cobeam.scenario.internal.Settings;

/** One point of a scenario's sweep, checked and with every default filled in. */
public final class Point {
    private final Map<String, String> swept;
    private final Settings settings;
    private final Map<String, Object> resolved;
    private final List<Path> inputFiles;
    private final Places places;

    Point(
            Map<String, String> swept,
            Settings settings,
            Map<String, Object> resolved,
            List<Path> inputFiles,
            Places places) {
        this.swept = Collections.unmodifiableMap(swept);
        this.settings = settings;
        this.resolved = Collections.unmodifiableMap(resolved);
        this.inputFiles = inputFiles;
        this.places = places;
    }

    /** Returns the value of each swept key as text. Every point has the same keys, in the same order. */
    public Map<String, String> swept() {
        return swept;
    }

    /** Returns the settings. */
    public Settings settings() {
        return settings;
    }

    /**
     * Returns the scenario as maps, lists, texts, numbers and booleans, with regular units and absolute paths. Written
     * as JSON or YAML, it reads back to equal settings.
     */
    public Map<String, Object> resolved() {
        return resolved;
    }

    /** Returns the files that the scenario names. */
    public List<Path> inputFiles() {
        return inputFiles;
    }

    /** Tells whether the user's file, overrides or sweep give a dotted key. */
    public boolean isGiven(String key) {
        return places.isGiven(key);
    }

    /** Returns the top-level keys that the user gave and that only packet-level runs use. */
    public List<String> givenPacketKeys() {
        Stream<String> declared = Shape.of(PacketSettings.class).keys().stream().map(Key::name);
        return Stream.concat(declared, Stream.of("mobility", "handover"))
                .filter(this::isGiven)
                .toList();
    }

    Origin originOf(String key) {
        return places.of(key);
    }

    /** Adds the file, the line and the key to an exception that carries a key. */
    public InputException locate(InputException mistake) {
        if (mistake.key().isEmpty()) {
            return mistake;
        }
        String point = swept.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", ", " (at ", ")"));
        return new InputException(places.of(mistake.key()).place() + ": " + mistake.key() + ": " + mistake.getMessage()
                + (swept.isEmpty() ? "" : point));
    }
}
