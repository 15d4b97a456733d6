package org.cobeam.campaign.spi;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is deleted with all that it holds. */
public final class Scratch implements Closeable {
    private final Path path;

    public Scratch() throws IOException {
        path = Files.createTempDirectory("cobeam");
    }

    /** Makes the folder beside a file, which can then be moved out of it in one step. */
    public Scratch(Path beside) throws IOException {
        path = Files.createTempDirectory(beside.toAbsolutePath().resolveSibling(""), beside.getFileName() + ".part");
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> tree = Files.walk(path)) {
            for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
