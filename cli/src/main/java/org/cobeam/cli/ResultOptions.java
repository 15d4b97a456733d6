package org.cobeam.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.DropFailedException;
import org.cobeam.campaign.Results;
import org.cobeam.cli.internal.Front;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which drops of a campaign run, and where their results go. */
final class ResultOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. By default one under results/.")
    private @Nullable Path out;

    @Option(names = "--drop", paramLabel = "N", description = "Runs only this drop, counted from 0.")
    private @Nullable Long drop;

    @Option(
            names = "--point",
            paramLabel = "P",
            description = "The sweep point of --drop, counted from 0. By default 0.")
    private @Nullable Integer point;

    /**
     * Runs a campaign, prints how it ended and returns the exit code.
     *
     * @param alone gives the command's arguments with the words that select one drop
     */
    int execute(Campaign plain, Subcommand command, Function<Stream<String>, Stream<String>> alone) {
        if (drop == null && point != null) {
            throw new InputException("--point goes with --drop; to run one point whole, --set its swept keys");
        }
        Campaign campaign = out == null ? plain.outUnder(Path.of("results")) : plain.out(out);
        campaign = drop == null ? campaign : campaign.only(Objects.requireNonNullElse(point, 0), drop);
        campaign = command.err() instanceof Front front ? front.amend(campaign) : campaign;
        Results results;
        try (ProgressDisplay progress = new ProgressDisplay(command.err())) {
            results = campaign.progress(progress).execute();
        } catch (DropFailedException failure) {
            return explain(failure, command, alone);
        }
        CampaignCommand.print(results, command);
        return 0;
    }

    private int explain(
            DropFailedException failure, Subcommand command, Function<Stream<String>, Stream<String>> alone) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        command.err().println(failure.getMessage());
        if (drop == null) {
            Stream<String> selection =
                    Stream.of("--point", Integer.toString(failure.point()), "--drop", Long.toString(failure.drop()));
            command.err()
                    .println("To reproduce it alone: cobeam " + command.spec().name() + " "
                            + alone.apply(selection)
                                    .map(ScenarioOptions::shellWord)
                                    .collect(Collectors.joining(" ")));
        } else if (!(cause instanceof InputException)) {
            cause.printStackTrace(command.err());
        }
        return cause instanceof InputException ? Main.BAD_INPUT : Main.FAILED;
    }
}
