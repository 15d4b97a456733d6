package org.cobeam.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.DropFailedException;
import org.cobeam.campaign.Results;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.internal.io.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code rates} share. */
abstract class CampaignCommand extends Subcommand {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    @Mixin
    private ScenarioOptions scenario;

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. By default one under results/.")
    private @Nullable Path out;

    @Option(names = "--threads", paramLabel = "N", description = "Drops to run at once. By default one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--shard", paramLabel = "I/N", description = "Runs the I-th of N parts; 'cobeam merge' joins them.")
    private @Nullable String shard;

    @Option(names = "--spark", paramLabel = "MASTER", description = "Runs the drops on an Apache Spark master.")
    private @Nullable String spark;

    @Option(names = "--drop", paramLabel = "N", description = "Runs only this drop, counted from 0.")
    private @Nullable Long drop;

    @Option(
            names = "--point",
            paramLabel = "P",
            description = "The sweep point of --drop, counted from 0. By default 0.")
    private @Nullable Integer point;

    /** Returns the campaign with the options that only this command has. */
    abstract Campaign campaign(Scenario loaded);

    @Override
    public final Integer call() {
        Campaign campaign = withOptions(campaign(scenario.load()));
        Results results;
        try (ProgressDisplay progress = new ProgressDisplay(err())) {
            results = campaign.progress(progress).execute();
        } catch (DropFailedException failure) {
            return explain(failure);
        }
        print(results, this);
        return 0;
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
        Campaign campaign = out == null ? plain.outUnder(Path.of("results")) : plain.out(out);
        campaign = threads == null ? campaign : campaign.threads(threads);
        campaign = spark == null ? campaign : campaign.executor("spark", spark);
        if (shard != null) {
            Matcher parts = SHARD.matcher(shard);
            if (!parts.matches()) {
                throw new InputException("--shard " + Names.quote(shard) + ": write I/N, as in --shard 2/8");
            }
            campaign = campaign.shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
        if (drop == null && point != null) {
            throw new InputException("--point goes with --drop; to run one point whole, --set its swept keys");
        }
        return drop == null ? campaign : campaign.only(Objects.requireNonNullElse(point, 0), drop);
    }

    private int explain(DropFailedException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        err().println(failure.getMessage());
        if (drop == null) {
            err().println("To reproduce it alone: cobeam " + spec().name() + " " + scenario.typed() + " --point "
                    + failure.point() + " --drop " + failure.drop());
        } else if (!(cause instanceof InputException)) {
            cause.printStackTrace(err());
        }
        return cause instanceof InputException ? Main.BAD_INPUT : Main.FAILED;
    }
}
