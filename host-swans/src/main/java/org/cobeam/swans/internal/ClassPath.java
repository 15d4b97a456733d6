package org.cobeam.swans.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the files in a list of folders and jars. It loads no class. */
final class ClassPath implements AutoCloseable {
    private final URLClassLoader files;

    ClassPath(List<Path> entries) {
        files = new URLClassLoader(entries.stream().map(ClassPath::url).toArray(URL[]::new), null);
    }

    static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** Returns a file that a class loader can see, if there is one. */
    static Optional<byte[]> read(ClassLoader loader, String file) {
        try (InputStream in = loader.getResourceAsStream(file)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    Optional<byte[]> read(String file) {
        return has(file) ? read(files, file) : Optional.empty();
    }

    boolean has(String file) {
        return find(file) != null;
    }

    @Nullable
    URL find(String file) {
        return files.findResource(file);
    }

    @Override
    public void close() {
        try {
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot close a jar: " + e.getMessage(), e);
        }
    }

    private static URL url(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalStateException("a path has no URL: " + entry, e);
        }
    }
}
