package org.cobeam.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.spi.work.Driver;
import org.cobeam.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "swans",
        description = "Runs a JiST/SWANS driver, which may put a Cobeam network under its nodes.",
        modelTransformer = SwansCommand.OptionsFirst.class)
final class SwansCommand extends Subcommand {
    private static final List<String> NETWORK_OPTIONS =
            List.of("--set", "--plugin", "--out", "--drop", "--point", "--trace");

    @Parameters(
            paramLabel = "DRIVER ARGUMENTS",
            description = "A class or one .java file, and its arguments. Cobeam's options come before it.")
    private List<String> command = new ArrayList<>();

    @Option(
            names = {"--classpath", "-cp"},
            paramLabel = "PATH",
            description = "The driver's folders and jars, written as for java. By default the working folder.")
    private String classPath = "";

    @Option(names = "--print-classpath", description = "Prints the class path to compile a driver against.")
    private boolean printClassPath;

    @Mixin
    private JistOptions jist;

    @Mixin
    private OverrideOptions overrides;

    @Mixin
    private ResultOptions results;

    @Mixin
    private TraceOptions traces;

    @Override
    public Integer call() throws IOException {
        if (command.isEmpty() != printClassPath) {
            throw new InputException("give either a driver or --print-classpath (see 'cobeam swans --help')");
        }
        Driver.Provider provider = ServiceLoader.load(Driver.Provider.class, Driver.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "module host-swans is not on the class path; docs/swans.md says how to add it"));
        if (printClassPath) {
            out().println(provider.compileClassPath(jist.home()).stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator)));
            return 0;
        }
        try (Driver driver = provider.open(jist.home(), entries(), command, err()::println)) {
            return run(driver);
        }
    }

    private int run(Driver driver) {
        Optional<Path> scenario;
        try {
            scenario = driver.runToScenario();
        } catch (InputException mistake) {
            throw mistake;
        } catch (RuntimeException | Error failure) {
            err().print("the simulation failed: ");
            failure.printStackTrace(err());
            return Main.FAILED;
        }
        if (scenario.isEmpty()) {
            NETWORK_OPTIONS.stream()
                    .filter(spec().commandLine().getParseResult()::hasMatchedOption)
                    .forEach(option ->
                            err().println("The driver opened no Cobeam network, so " + option + " had no effect."));
            return 0;
        }
        Campaign campaign =
                traces.applyTo(Campaign.run(overrides.load(scenario.get()))).hostedBy(driver);
        Stream<String> ownWords = classPath.isEmpty() ? Stream.empty() : Stream.of("--classpath", classPath);
        return results.execute(
                campaign,
                this,
                selection -> Stream.of(ownWords, jist.words(), overrides.words(), selection, command.stream())
                        .flatMap(words -> words));
    }

    /** An empty entry is the working folder, and {@code DIR/*} every jar in a folder, as for {@code java}. */
    private List<Path> entries() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            Path folder = Path.of(entry.replaceFirst("\\*$", ""));
            if (entry.endsWith("*") && Files.isDirectory(folder)) {
                try (Stream<Path> files = Files.list(folder)) {
                    files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .forEach(entries::add);
                }
            } else {
                entries.add(folder);
            }
        }
        return entries;
    }

    /** Leaves everything after the driver's name to the driver, options too. */
    static final class OptionsFirst implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            spec.parser().stopAtPositional(true);
            return spec;
        }
    }
}
