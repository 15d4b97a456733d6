package org.cobeam.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Runs the common commands once in a scratch folder, so that the launcher can archive the classes that they load. */
final class WarmUp {
    private WarmUp() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        String file = folder.resolve("scenario.yaml").toString();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.execute(nowhere, nowhere, "init", file);
        Main.execute(nowhere, nowhere, "list");
        Main.execute(nowhere, nowhere, "check", file);
        for (String command : List.of("rates", "run")) {
            Main.execute(
                    nowhere,
                    nowhere,
                    command,
                    file,
                    "--out",
                    folder.resolve(command).toString(),
                    "--set=drops=2",
                    "--set=duration=10ms",
                    "--set=warm_up=10ms");
        }
    }
}
