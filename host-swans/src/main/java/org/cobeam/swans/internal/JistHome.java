package org.cobeam.swans.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The user's copy of JiST/SWANS.
 *
 * @param classes where the classes of JiST, SWANS and their stock drivers are
 * @param libraries the copy's jars that are used; its own BCEL is not among them
 */
record JistHome(Path folder, List<Path> classes, List<Path> libraries) {
    private static final String REMEDY = "Set JIST_HOME, or pass --jist-home, to the folder of JiST/SWANS 1.0.6 that"
            + " holds src/ and libs/. Cobeam cannot include it, because its licence allows non-commercial academic use"
            + " only; docs/swans.md says where to get it.";

    /** Finds the copy in a given folder or, if that is empty, in {@code JIST_HOME}. */
    static JistHome find(String given) {
        return find(given, System.getenv("JIST_HOME"));
    }

    static JistHome find(String given, @Nullable String environment) {
        String name = given.isEmpty() ? Objects.requireNonNullElse(environment, "") : given;
        if (name.isBlank()) {
            throw new InputException("this command needs JiST/SWANS, and JIST_HOME is not set.\n" + REMEDY);
        }
        String place = (given.isEmpty() ? "JIST_HOME=" : "--jist-home ") + name;
        Path folder = Path.of(name).toAbsolutePath();
        if (!Files.isDirectory(folder)) {
            throw unusable(place, Files.exists(folder) ? "it is not a folder" : "there is no such folder");
        }
        List<Path> classes = Stream.of("src", "jist.jar", "swans.jar")
                .map(folder::resolve)
                .filter(Files::exists)
                .toList();
        try (ClassPath path = new ClassPath(classes)) {
            for (String needed : List.of("jist/runtime/Controller", "jist/swans/net/NetIp")) {
                if (!path.has(needed + ".class")) {
                    throw unusable(
                            place,
                            path.has(needed + ".java")
                                    ? "it holds the sources of JiST/SWANS, but not the compiled classes beside them"
                                    : "it has no src/" + needed + ".class");
                }
            }
        }
        List<Path> libraries = List.of(folder.resolve("libs/log4j.jar"), folder.resolve("libs/jargs.jar"));
        for (Path library : libraries) {
            if (!Files.isRegularFile(library)) {
                throw unusable(place, "it has no " + folder.relativize(library));
            }
        }
        return new JistHome(folder, classes, libraries);
    }

    /** Returns the classes and then the libraries. */
    List<Path> classPath() {
        return Stream.concat(classes.stream(), libraries.stream()).toList();
    }

    /** Reports a class or member that 1.0.6 has and this copy lacks. */
    InputException otherEdition(Throwable missing) {
        return unusable(folder.toString(), "it is damaged, or another edition of JiST/SWANS (" + missing + ")");
    }

    private static InputException unusable(String place, String cause) {
        return new InputException(place + ": " + cause + ".\n" + REMEDY);
    }
}
