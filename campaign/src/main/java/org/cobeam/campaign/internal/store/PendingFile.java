package org.cobeam.campaign.internal.store;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** A file that takes its name only when it is whole, so that a crash or a full disk never leaves half a result. */
public final class PendingFile implements Closeable {
    private static final String SUFFIX = ".partial";

    private final Path target;
    private final Path partial;
    private final OutputStream stream;

    public PendingFile(Path target) throws IOException {
        this.target = target;
        this.partial = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + SUFFIX);
        this.stream = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16);
    }

    public static void write(Path target, String text) throws IOException {
        try (PendingFile file = new PendingFile(target)) {
            file.stream.write(text.getBytes(StandardCharsets.UTF_8));
            file.commit();
        }
    }

    /** Deletes what killed processes left unfinished in a directory. */
    public static void deleteLeftovers(Path directory) throws IOException {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(directory, ".*" + SUFFIX)) {
            for (Path leftover : leftovers) {
                Files.deleteIfExists(leftover);
            }
        }
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.close();
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Discards the file unless it was committed. */
    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
