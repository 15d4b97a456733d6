package org.cobeam.cli;

import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where the user's copy of JiST/SWANS is. */
final class JistOptions {
    @Option(names = "--jist-home", paramLabel = "DIR", description = "Your copy of JiST/SWANS. By default JIST_HOME.")
    private String home = "";

    /** Returns the folder, or an empty text if it is left to the environment. */
    String home() {
        return home;
    }

    Stream<String> words() {
        return home.isEmpty() ? Stream.empty() : Stream.of("--jist-home", home);
    }
}
