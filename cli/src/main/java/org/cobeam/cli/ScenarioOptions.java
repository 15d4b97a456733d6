package org.cobeam.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cobeam.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments that give a scenario. */
final class ScenarioOptions {
    @Parameters(paramLabel = "FILE", description = "The scenario file.")
    private Path file;

    @Mixin
    private OverrideOptions overrides;

    Scenario load() {
        return overrides.load(file);
    }

    /** Returns these arguments as the words of a command line. */
    Stream<String> words() {
        return Stream.concat(Stream.of(file.toString()), overrides.words());
    }

    static String shellWord(String word) {
        return word.matches("[\\w./=:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
