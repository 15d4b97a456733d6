package org.cobeam.scenario;

import java.nio.file.Path;
import org.cobeam.config.spi.Source;
import org.cobeam.core.spi.NotPromised;

/**
 * A scenario file with any overrides. It is immutable. Its keys are checked when it is run, and all mistakes are then
 * reported in one {@link org.cobeam.core.InputException}.
 */
public final class Scenario {
    private final Source source;

    private Scenario(Source source) {
        this.source = source;
    }

    /** Reads a scenario file. Paths in it are relative to its folder. */
    public static Scenario load(Path file) {
        return load(file, Catalog.standard());
    }

    /** Reads a scenario file that may name the components of a catalog. */
    public static Scenario load(Path file, Catalog catalog) {
        return new Scenario(Source.read(file, catalog.offers()));
    }

    /** Takes a scenario as YAML or JSON text. Paths in it are relative to the working folder. */
    public static Scenario parse(String yaml) {
        return parse(yaml, Catalog.standard());
    }

    /** Takes a scenario text that may name the components of a catalog. */
    public static Scenario parse(String yaml, Catalog catalog) {
        return new Scenario(Source.ofText(yaml, catalog.offers()));
    }

    /**
     * Returns a copy with one key overridden, as {@code --set key=value} does.
     *
     * @param key a dotted key, such as {@code backhaul.latency} or {@code schemes.paper.bits}
     * @param value as a scenario file would write it, such as {@code "5 ms"}
     */
    public Scenario with(String key, String value) {
        return new Scenario(source.with(key, value));
    }

    /** Returns the file's name without its extension, or {@code scenario} for a text. */
    public String name() {
        return String.valueOf(Path.of(source.file()).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /**
     * Wraps a source that another of Cobeam's modules has put together.
     *
     * @hidden
     */
    @NotPromised
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this standard tag.
    public static Scenario of(Source source) {
        return new Scenario(source);
    }

    /**
     * Opens the scenario for Cobeam's other modules.
     *
     * @hidden
     */
    @NotPromised
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this standard tag.
    public Source source() {
        return source;
    }
}
