package org.cobeam.scenario.spi.catalog;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cobeam.config.spi.Source;
import org.cobeam.config.spi.plugin.PluginFiles;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;

/** A scenario with its overrides, input files and plugins, packed for a JVM that may share no disk with this one. */
public final class Shipment implements Serializable {
    private static final long serialVersionUID = 1;

    private final String file;
    private final String text;
    private final String folder;
    private final ArrayList<Source.Setting> overrides;
    private final LinkedHashMap<String, byte[]> inputFiles = new LinkedHashMap<>();
    private final LinkedHashMap<String, byte[]> pluginFiles = new LinkedHashMap<>();

    private Shipment(Source source) {
        file = source.file();
        text = source.text();
        folder = source.folder().toString();
        overrides = new ArrayList<>(source.overrides());
    }

    /** Packs a scenario. Components that Java code put into its catalog cannot travel. */
    public static Shipment of(Scenario scenario) {
        Source source = scenario.source();
        if (!source.offers().portable()) {
            throw new InputException("components registered from Java code cannot run in another JVM;"
                    + " put them in a jar or a source file and use Catalog.withPlugin");
        }
        Shipment shipment = new Shipment(source);
        Point.allOf(scenario.source()).stream()
                .flatMap(point -> point.inputFiles().stream())
                .distinct()
                .forEach(path -> shipment.inputFiles.put(path.toString(), PluginFiles.bytes(path)));
        source.offers()
                .pluginFiles()
                .forEach(path -> shipment.pluginFiles.put(path.toString(), PluginFiles.bytes(path)));
        return shipment;
    }

    /** Writes the files into a folder, which must outlive the scenario, and returns the scenario that reads them. */
    public Scenario unpack(Path into) {
        Catalog catalog = Catalog.standard();
        for (Path plugin : write(pluginFiles, into.resolve("plugins")).values()) {
            catalog = catalog.withPlugin(plugin);
        }
        Map<String, Path> copies = write(inputFiles, into.resolve("inputs"));
        return Scenario.of(new Source(file, text, Path.of(folder), overrides, catalog.offers(), copies));
    }

    /** Each file gets a folder of its own, since two may have the same name. */
    private static Map<String, Path> write(Map<String, byte[]> files, Path parent) {
        Map<String, Path> copies = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                Path own = Files.createDirectories(parent.resolve(Integer.toString(copies.size())));
                copies.put(
                        entry.getKey(),
                        Files.write(own.resolve(Path.of(entry.getKey()).getFileName()), entry.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + parent + ": " + e.getMessage(), e);
        }
        return copies;
    }
}
