package org.cobeam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Scenario;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a scenario file. */
final class OverrideOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a key, as in backhaul.latency=5ms or schemes.paper.bits=2. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    Scenario load(Path file) {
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

    /** Returns these options as the words of a command line. */
    Stream<String> words() {
        return Stream.concat(overrides.stream().flatMap(text -> Stream.of("--set", text)), plugins.words());
    }
}
