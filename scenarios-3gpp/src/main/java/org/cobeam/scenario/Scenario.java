package org.cobeam.scenario;

import java.nio.file.Path;
import org.cobeam.scenario.internal.config.Handle;
import org.cobeam.scenario.internal.config.Offers;
import org.cobeam.scenario.internal.config.Source;

/**
 * A scenario file with any overrides. It is immutable. Its keys are checked when it is run, and all mistakes are then
 * reported in one {@link org.cobeam.core.InputException}.
 */
public final class Scenario extends Handle<Source> {
    private Scenario(Source source) {
        super(source);
    }

    /** Reads a scenario file. Paths in it are relative to its folder. */
    public static Scenario load(Path file) {
        return load(file, Catalog.standard());
    }

    /** Reads a scenario file that may name the components of a catalog. */
    public static Scenario load(Path file, Catalog catalog) {
        return new Scenario(Source.read(file, Offers.of(catalog)));
    }

    /** Takes a scenario as YAML or JSON text. Paths in it are relative to the working folder. */
    public static Scenario parse(String yaml) {
        return parse(yaml, Catalog.standard());
    }

    /** Takes a scenario text that may name the components of a catalog. */
    public static Scenario parse(String yaml, Catalog catalog) {
        return new Scenario(Source.ofText(yaml, Offers.of(catalog)));
    }

    /**
     * Returns a copy with one key overridden, as {@code --set key=value} does.
     *
     * @param key a dotted key, such as {@code backhaul.latency} or {@code schemes.paper.bits}
     * @param value as a scenario file would write it, such as {@code "5 ms"}
     */
    public Scenario with(String key, String value) {
        return holding(content().with(key, value));
    }

    /** Returns the file's name without its extension, or {@code scenario} for a text. */
    public String name() {
        return String.valueOf(Path.of(content().file()).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** @hidden */
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this standard tag.
    @Override
    protected Scenario holding(Source source) {
        return new Scenario(source);
    }
}
