package org.cobeam.scenario.spi.catalog;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cobeam.config.spi.Source;
import org.cobeam.config.spi.key.FolderFiles;
import org.cobeam.config.spi.plugin.PluginFiles;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;

/** A scenario with its overrides, input files and plugins, packed for a JVM that may share no disk with this one. */
public final class Shipment implements Serializable {
    private static final long serialVersionUID = 1;
    private static final long LARGEST_FILE_BYTES = 2_000_000_000;

    private final String file;
    private final String text;
    private final String folder;
    private final ArrayList<Source.Setting> overrides;
    private final LinkedHashMap<String, byte[]> inputFiles = new LinkedHashMap<>();
    /** For each input folder, its files by their paths inside it. */
    private final LinkedHashMap<String, LinkedHashMap<String, byte[]>> inputFolders = new LinkedHashMap<>();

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
        for (Point point : Point.allOf(source)) {
            point.inputFiles().forEach(input -> shipment.pack(input, point.filesOf(input)));
        }
        source.offers()
                .pluginFiles()
                .forEach(path -> shipment.pluginFiles.put(path.toString(), PluginFiles.bytes(path)));
        return shipment;
    }

    private void pack(Path input, List<Path> files) {
        if (!Files.isDirectory(input)) {
            inputFiles.computeIfAbsent(input.toString(), unseen -> bytes(input));
            return;
        }
        Map<String, byte[]> packed = inputFolders.computeIfAbsent(input.toString(), unseen -> new LinkedHashMap<>());
        files.forEach(inside -> packed.computeIfAbsent(FolderFiles.nameIn(input, inside), unseen -> bytes(inside)));
    }

    private static byte[] bytes(Path input) {
        if (input.toFile().length() > LARGEST_FILE_BYTES) {
            throw new InputException(input + ": is larger than the limit of 2 GB for a file that is sent to executors");
        }
        return PluginFiles.bytes(input);
    }

    /** Writes the files into a folder, which must outlive the scenario, and returns the scenario that reads them. */
    public Scenario unpack(Path into) {
        Catalog catalog = Catalog.standard();
        for (Path plugin : write(pluginFiles, into.resolve("plugins")).values()) {
            catalog = catalog.withPlugin(plugin);
        }
        Map<String, Path> copies = write(inputFiles, into.resolve("inputs"));
        inputFolders.forEach((name, files) ->
                copies.put(name, writeFolder(files, into.resolve("inputs").resolve(Integer.toString(copies.size())))));
        return Scenario.of(new Source(file, text, Path.of(folder), overrides, catalog.offers(), copies));
    }

    private static Path writeFolder(Map<String, byte[]> files, Path folder) {
        try {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                Path file = folder.resolve(entry.getKey());
                Files.createDirectories(file.resolveSibling(""));
                Files.write(file, entry.getValue());
            }
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + folder + ": " + e.getMessage(), e);
        }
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
