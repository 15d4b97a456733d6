package org.cobeam.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.cobeam.cli.internal.Front;
import org.cobeam.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that give a scenario. */
final class ScenarioOptions {
    @Parameters(paramLabel = "FILE", description = "The scenario file.")
    private Path file;

    @Mixin
    private OverrideOptions overrides;

    @Spec
    private CommandSpec spec;

    Scenario load() {
        return spec.commandLine().getErr() instanceof Front front ? front.scenario() : overrides.load(file);
    }

    /** Returns these arguments as the words of a command line. */
    Stream<String> words() {
        return Stream.concat(Stream.of(file.toString()), overrides.words());
    }

    static String shellWord(String word) {
        return word.matches("[\\w./=:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
