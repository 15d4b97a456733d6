package org.cobeam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.internal.io.Names;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that give a scenario. */
final class ScenarioOptions {
    @Parameters(paramLabel = "FILE", description = "The scenario file.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a key, as in backhaul.latency=5ms or schemes.paper.bits=2. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    Scenario load() {
        Scenario scenario = Scenario.load(file, plugins.catalog());
        for (String override : overrides) {
            int equals = override.indexOf('=');
            if (equals <= 0) {
                throw new InputException(
                        "--set " + Names.quote(override) + ": write key=value, as in --set antennas=8");
            }
            scenario = scenario.with(override.substring(0, equals), override.substring(equals + 1));
        }
        return scenario;
    }

    /** Returns these arguments as they would be typed into a POSIX shell. */
    String typed() {
        return Stream.of(
                        Stream.of(file.toString()),
                        overrides.stream().flatMap(text -> Stream.of("--set", text)),
                        plugins.words())
                .flatMap(words -> words)
                .map(ScenarioOptions::shellWord)
                .collect(Collectors.joining(" "));
    }

    static String shellWord(String word) {
        return word.matches("[\\w./=:,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
