package org.cobeam.scenario.internal.placement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the reference vectors that lie beside the checkout, and skips the test if they do not. */
public final class ReferenceRows {
    private ReferenceRows() {}

    /** Returns the rows below the header. */
    public static List<String[]> rows(String name) throws IOException {
        Path file = Path.of(System.getProperty("cobeam.root"), "validation/vectors", name);
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }
}
