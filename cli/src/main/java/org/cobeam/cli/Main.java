package org.cobeam.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It exits 0 when done, 2 on bad input and 1 on anything else. */
@Command(
        name = "cobeam",
        description = "Simulates coordinated multicell MISO beamforming.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        subcommands = {
            InitCommand.class,
            CheckCommand.class,
            RunCommand.class,
            RatesCommand.class,
            BeamsCommand.class,
            ChannelsCommand.class,
            SwansCommand.class,
            MergeCommand.class,
            ReportCommand.class,
            ValidateCommand.class,
            ListCommand.class,
            SchemaCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    /** Runs a command and ends the JVM with its exit code. */
    public static void main(String[] args) {
        // Guice's generated classes would make JDK 24 and later print a warning, and it only runs at set-up.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.exit(execute(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
    }

    /** Runs a command in this JVM, with results going to {@code out} and messages to {@code err}. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, unused) -> usageMistake(mistake, err))
                .setExecutionExceptionHandler((failure, command, unused) -> report(failure, err));
        int code;
        try {
            code = ReadingProgress.shownTo(
                    err::println, () -> line.execute(args.length == 0 ? new String[] {"--help"} : args));
        } catch (OutOfMemoryError e) {
            err.println("out of memory; use fewer --threads, or a larger heap such as JAVA_OPTS=-Xmx16g");
            code = FAILED;
        }
        if (out.checkError() && code == 0) {
            err.println("standard output was closed or is full");
            code = FAILED;
        }
        err.flush();
        return code;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)), true);
    }

    private static int usageMistake(ParameterException mistake, PrintWriter err) {
        var command = mistake.getCommandLine().getCommandSpec();
        String message = mistake.getMessage();
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options = command.options().stream()
                        .map(option -> option.longestName())
                        .toList();
                message = "unknown option " + Names.quote(word) + "; " + Names.hint(word, options);
            } else if (!command.subcommands().isEmpty()) {
                message = "unknown command " + Names.quote(word) + "; "
                        + Names.hint(word, command.subcommands().keySet());
            }
        }
        err.println(message + " (see '" + command.qualifiedName() + " --help')");
        return BAD_INPUT;
    }

    /** Only what the user cannot mend gets a stack trace. */
    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InputException || failure instanceof UncheckedIOException) {
            err.println(failure.getMessage());
        } else {
            failure.printStackTrace(err);
        }
        return failure instanceof InputException ? BAD_INPUT : FAILED;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Cobeam " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
