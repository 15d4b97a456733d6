package org.cobeam.scenario.internal.traced;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;

/** The invented rays of validation/vectors/traced: 2 cells and 6 positions, of which the last has no path. */
final class TracedFiles {
    static final Path FOLDER = Path.of(System.getProperty("cobeam.root"), "validation/vectors/traced");

    private TracedFiles() {}

    /** Takes further keys of the layout, each after a comma, and further lines of the scenario. */
    static Scenario scenario(Path source, String layoutKeys, String lines) {
        return Scenario.parse("layout: {type: traced, source: '" + source + "'" + layoutKeys + "}\n" + lines);
    }

    static Point point(Path source, String layoutKeys, String lines) {
        return Point.allOf(scenario(source, layoutKeys, lines).source()).get(0);
    }

    static Path copy(String name, Path into) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, into.resolve(FOLDER.relativize(file)));
            }
        }
        return into.resolve(name);
    }
}
