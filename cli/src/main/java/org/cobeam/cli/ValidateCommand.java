package org.cobeam.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cobeam.campaign.spi.FileErrors;
import org.cobeam.core.InputException;
import org.cobeam.validation.spi.Outcome;
import org.cobeam.validation.spi.suite.Suite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "validate", description = "Checks Cobeam and reruns the paper's figures. Exits 1 if a check fails.")
final class ValidateCommand extends Subcommand {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--quick", description = "Runs about a tenth of the drops.")
    private boolean quick;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where validation.html goes. By default results/validation.")
    private Path folder = Path.of("results", "validation");

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Simulations to run at once. By default one for each core.")
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

    @Override
    public Integer call() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        Path page = writablePage();
        Outcome outcome;
        try (ProgressDisplay progress = new ProgressDisplay(err())) {
            outcome = Suite.run(quick, threads, progress);
        }
        return publish(outcome, page, out(), err());
    }

    /** Prints first, so that a full disk does not lose the findings. */
    static int publish(Outcome outcome, Path page, PrintWriter out, PrintWriter err) {
        out.print(outcome.text());
        out.flush();
        try {
            outcome.writePage(page);
        } catch (IOException e) {
            throw FileErrors.explain("cannot write " + page, e);
        }
        err.println("For the plots and each verdict's criterion, open " + page);
        return outcome.passed() ? 0 : Main.FAILED;
    }

    /** Finds a bad folder before the run, not minutes later. */
    private Path writablePage() {
        Path page = folder.resolve("validation.html");
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--out " + folder + " is a file, not a folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(String.valueOf(
                    FileErrors.explain("cannot create the --out folder", e).getMessage()));
        }
        if (!Files.isWritable(folder) || Files.isDirectory(page)) {
            throw new InputException("cannot write " + page + "; choose another folder with --out");
        }
        return page;
    }
}
