package org.cobeam.examples.release;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.cobeam.cli.Main;

/** Writes the record of the build that is on the class path. It uses only what is public, so any release will do. */
final class Recorder {
    /** One file of a record. */
    enum Part {
        CLASSES,
        COMMANDS,
        KEYS,
        RESULTS;

        Path in(Path release) {
            return release.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
        }

        Surface describe(Path scratch) throws IOException, ReflectiveOperationException {
            return switch (this) {
                case CLASSES -> PublicClasses.describe();
                case COMMANDS -> CommandFlags.describe();
                case KEYS -> ScenarioKeys.describe(scratch);
                case RESULTS -> ResultColumns.describe(scratch);
            };
        }
    }

    private Recorder() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        if (args.length != 1 || Files.exists(Path.of(args[0]))) {
            System.err.println("give one new folder, such as config/releases/2; a record is never rewritten");
            System.exit(2);
        }
        Path release = Files.createDirectories(Path.of(args[0]));
        Path scratch = Files.createTempDirectory("cobeam-record");
        try {
            for (Part part : Part.values()) {
                part.describe(scratch).write(part.in(release));
            }
        } finally {
            MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    /** Runs a command that must succeed, and returns its standard output. */
    static String cobeam(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
        if (Main.execute(new PrintWriter(out), new PrintWriter(err), words) != 0) {
            throw new AssertionError("cobeam " + String.join(" ", words) + " no longer works: " + err);
        }
        return out.toString();
    }
}
