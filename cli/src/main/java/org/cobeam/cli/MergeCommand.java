package org.cobeam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobeam.campaign.Campaign;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Joins the result folders of a campaign's shards.")
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The shards' folders.")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The joined folder. By default the first DIR.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        CampaignCommand.print(Campaign.merge(shards, out == null ? shards.get(0) : out), this);
        return 0;
    }
}
