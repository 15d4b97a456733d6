package org.cobeam.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code rates} share. */
abstract class CampaignCommand extends Subcommand {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    @Mixin
    private ScenarioOptions scenario;

    @Mixin
    private ResultOptions results;

    @Option(names = "--threads", paramLabel = "N", description = "Drops to run at once. By default one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--shard", paramLabel = "I/N", description = "Runs the I-th of N parts; 'cobeam merge' joins them.")
    private @Nullable String shard;

    @Option(names = "--spark", paramLabel = "MASTER", description = "Runs the drops on an Apache Spark master.")
    private @Nullable String spark;

    /** Returns the campaign with the options that only this command has. */
    abstract Campaign campaign(Scenario loaded);

    /** Returns this command's own options that a failed drop needs to fail again. */
    Stream<String> ownWords() {
        return Stream.empty();
    }

    final boolean onSpark() {
        return spark != null;
    }

    @Override
    public final Integer call() {
        return results.execute(
                withOptions(campaign(scenario.load())),
                this,
                selection -> Stream.of(scenario.words(), ownWords(), selection).flatMap(words -> words));
    }

    static void print(Results results, Subcommand command) {
        command.out().print(results.table());
        command.out().flush();
        results.folder()
                .ifPresent(folder -> command.err()
                        .println(
                                results.complete()
                                        ? "Results are in " + folder + "; open " + folder.resolve("report.html")
                                        : "This part is in " + folder + "; join the parts with 'cobeam merge'"));
    }

    private Campaign withOptions(Campaign plain) {
        Campaign campaign = threads == null ? plain : plain.threads(threads);
        campaign = spark == null ? campaign : campaign.executor("spark", spark);
        if (shard != null) {
            Matcher parts = SHARD.matcher(shard);
            if (!parts.matches()) {
                throw new InputException("--shard " + Names.quote(shard) + ": write I/N, as in --shard 2/8");
            }
            campaign = campaign.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
        return campaign;
    }
}
