package org.cobeam.campaign.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cobeam.campaign.internal.store.Compatibility;
import org.cobeam.campaign.internal.store.Journal;
import org.cobeam.campaign.internal.store.Manifest;
import org.cobeam.campaign.internal.store.PendingFile;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.ResultFolder;
import org.cobeam.campaign.internal.summary.Horizon;
import org.cobeam.core.InputException;

/** Joins the journals of shards into one complete folder. */
public final class Merger {
    private static final int MOST_SHOWN = 3;

    private Merger() {}

    public static void merge(List<Path> shards, Path out) throws IOException {
        long startNs = System.nanoTime();
        Manifest first = Manifest.read(shards.get(0));
        Plan plan = first.plan();
        for (Path shard : shards) {
            Plan other = Manifest.read(shard).plan();
            if (!outline(other).equals(outline(plan))) {
                throw new InputException("cannot merge " + shard + " (there) with " + shards.get(0)
                        + " (here): it holds " + Compatibility.difference(other, plan));
            }
        }

        try (ResultFolder folder = ResultFolder.claim(out, first, note -> {})) {
            for (Path shard : shards) {
                try (Journal journal = ResultFolder.journalOf(shard)) {
                    folder.journal().addAll(journal);
                }
            }
            List<Horizon> horizons = plan.points().stream()
                    .map(point -> new Horizon(plan.mode(), point))
                    .toList();
            for (Horizon horizon : horizons) {
                if (!horizon.settle(folder.journal())) {
                    throw missing(plan, horizon, folder.journal());
                }
            }
            Path map = shards.get(0).resolve(ResultFolder.MAP);
            if (Files.exists(map)) {
                PendingFile.write(out.resolve(ResultFolder.MAP), Files.readString(map));
            }
            Completion.write(folder, first, horizons, startNs, true);
        }
    }

    /** Leaves out names and paths, which may differ from machine to machine. */
    private static List<List<?>> outline(Plan plan) {
        return plan.points().stream()
                .<List<?>>map(point -> Arrays.asList(point.id(), point.drops(), point.baseline(), point.stop()))
                .toList();
    }

    private static InputException missing(Plan plan, Horizon horizon, Journal journal) {
        String drops = horizon.missing(journal)
                .map(task -> task.firstDrop() + (task.drops() == 1 ? "" : " to " + (task.endDrop() - 1)))
                .distinct()
                .limit(MOST_SHOWN)
                .collect(Collectors.joining(", "));
        return new InputException("work is missing (first: drops " + drops
                + (plan.sweptKeys().isEmpty()
                        ? ""
                        : " at " + plan.describe(horizon.point().values()))
                + "). Name the folder of every shard, and run unfinished shards again; or run the campaign without"
                + " --shard in the merged folder, which does only what is missing");
    }
}
