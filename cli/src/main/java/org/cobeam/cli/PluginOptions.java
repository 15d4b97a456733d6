package org.cobeam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.scenario.Catalog;
import picocli.CommandLine.Option;

/** The {@code --plugin} option. */
final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            description = "Adds the components of a jar or a .java file. Repeatable.")
    private List<Path> plugins = new ArrayList<>();

    Catalog catalog() {
        Catalog catalog = Catalog.standard();
        for (Path plugin : plugins) {
            catalog = catalog.withPlugin(plugin);
        }
        return catalog;
    }

    Stream<String> words() {
        return plugins.stream().flatMap(plugin -> Stream.of("--plugin", plugin.toString()));
    }
}
