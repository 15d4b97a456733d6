package org.cobeam.cli;

import java.nio.file.Path;
import org.cobeam.campaign.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Rebuilds report.html in a result folder, and prints its path.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The result folder.")
    private Path folder;

    @Override
    public Integer call() {
        out().println(Results.open(folder).writeReport());
        return 0;
    }
}
