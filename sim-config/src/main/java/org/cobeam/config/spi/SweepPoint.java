package org.cobeam.config.spi;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cobeam.config.internal.yaml.Origin;
import org.cobeam.config.internal.yaml.Places;
import org.cobeam.core.InputException;

/** One point of a scenario's sweep, checked and with every default filled in. */
public class SweepPoint<T> {
    private final Map<String, String> swept;
    private final T settings;
    private final Map<String, Object> resolved;
    private final Map<Path, List<Path>> inputs;
    private final Places places;

    SweepPoint(
            Map<String, String> swept,
            T settings,
            Map<String, Object> resolved,
            Map<Path, List<Path>> inputs,
            Places places) {
        this.swept = Collections.unmodifiableMap(swept);
        this.settings = settings;
        this.resolved = Collections.unmodifiableMap(resolved);
        this.inputs = inputs;
        this.places = places;
    }

    /** Copies a point, for a subclass that knows what its settings mean. */
    protected SweepPoint(SweepPoint<T> other) {
        this(other.swept, other.settings, other.resolved, other.inputs, other.places);
    }

    /** Returns the value of each swept key as text. Every point has the same keys, in the same order. */
    public Map<String, String> swept() {
        return swept;
    }

    /** Returns the settings. */
    public T settings() {
        return settings;
    }

    /**
     * Returns the scenario as maps, lists, texts, numbers and booleans, with regular units and absolute paths. Written
     * as JSON or YAML, it reads back to equal settings.
     */
    public Map<String, Object> resolved() {
        return resolved;
    }

    /** Returns the files and folders that the scenario names. */
    public List<Path> inputFiles() {
        return List.copyOf(inputs.keySet());
    }

    /** Returns the files that count in one of {@link #inputFiles}: those of a folder, or else the file itself. */
    public List<Path> filesOf(Path input) {
        return inputs.getOrDefault(input, List.of());
    }

    /** Tells whether the user's file, overrides or sweep give a dotted key. */
    public boolean isGiven(String key) {
        return places.isGiven(key);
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
