package org.cobeam.campaign.internal.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.statistics.Comparison;
import org.cobeam.campaign.internal.statistics.Pool;
import org.cobeam.campaign.internal.store.CsvFile;
import org.cobeam.campaign.internal.store.DropCodec;
import org.cobeam.campaign.internal.store.Journal;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.store.ResultFolder;
import org.cobeam.campaign.internal.store.SnapshotBlock;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.core.spi.DropResult;

/** Writes the CSV files of a finished campaign. */
public final class ResultTables {
    /** Half-percent steps draw a smooth CDF. */
    private static final int QUANTILE_STEPS = 200;

    private static final String CLASS = "class";
    private static final List<String> SUMMARY = List.of("scheme", "metric", "mean", "ci95", "drops", "low", "high");
    private static final List<String> DIFFERENCES = List.of(
            "scheme",
            "baseline",
            "metric",
            "mean",
            "ci95",
            "drops",
            "low",
            "high",
            "gain_pct",
            "gain_low_pct",
            "gain_high_pct");
    private static final List<String> DISTRIBUTIONS = List.of("scheme", "quantity", "percent", "value");
    private static final List<String> TIMELINE = List.of("scheme", "time_ms", "cell", "user", "muted");
    private static final List<String> SNAPSHOT_USERS = List.of("user", "cell", "rate_bps_hz");

    private final Plan plan;
    private final List<Horizon> horizons;
    private final Journal journal;
    private final Path folder;

    /** Takes the settled horizon of each point. */
    public ResultTables(Plan plan, List<Horizon> horizons, ResultFolder folder) {
        this.plan = plan;
        this.horizons = horizons;
        this.journal = folder.journal();
        this.folder = folder.path();
    }

    /** Writes summary.csv and differences.csv and, with {@code details}, the larger tables too. Returns warnings. */
    public List<String> write(boolean details) throws IOException {
        SteadinessWarnings unsteady = new SteadinessWarnings(plan);
        boolean classes = false;
        Set<String> userColumns = new LinkedHashSet<>(plan.mode() == Mode.RATES ? SNAPSHOT_USERS : List.of());
        try (CsvFile summary = open(ResultFolder.SUMMARY, SUMMARY);
                CsvFile differences = open(ResultFolder.DIFFERENCES, DIFFERENCES);
                CsvFile distributions = open(ResultFolder.DISTRIBUTIONS, DISTRIBUTIONS)) {
            for (Horizon horizon : horizons) {
                PointPlan point = horizon.point();
                Tally tally = new Tally(plan.mode(), point, horizon.endDrop(), journal);
                userColumns.addAll(tally.userColumns());
                classes |= tally.hasClasses();
                unsteady.add(point, tally);
                for (int scheme = 0; scheme < point.schemes().size(); scheme++) {
                    List<String> lead = new ArrayList<>(point.values());
                    lead.add(point.schemes().get(scheme));
                    writeEstimates(summary, lead, tally.estimates(scheme));
                    writeQuantiles(distributions, lead, details ? tally.pools(scheme) : Map.of());
                    lead.add(point.baselineLabel());
                    writeComparisons(differences, lead, tally.comparisons(scheme));
                }
            }
            if (details) {
                userColumns.addAll(classes ? List.of(CLASS) : List.of());
                writeUsers(userColumns);
                writeTimeline();
            }
            distributions.commit();
            differences.commit();
            // Last, so that a script that waits for summary.csv finds the other tables too.
            summary.commit();
        }
        return unsteady.warnings();
    }

    private static void writeEstimates(CsvFile file, List<String> lead, Map<String, Estimate> estimates)
            throws IOException {
        for (Map.Entry<String, Estimate> entry : estimates.entrySet()) {
            writeEstimate(file.texts(lead).text(entry.getKey()), entry.getValue())
                    .endRow();
        }
    }

    private static void writeComparisons(CsvFile file, List<String> lead, Map<String, Comparison> comparisons)
            throws IOException {
        for (Map.Entry<String, Comparison> entry : comparisons.entrySet()) {
            Estimate gain = entry.getValue().gainPercent();
            writeEstimate(
                    file.texts(lead).text(entry.getKey()), entry.getValue().difference());
            file.number(gain.value()).number(gain.low()).number(gain.high()).endRow();
        }
    }

    private static CsvFile writeEstimate(CsvFile file, Estimate estimate) throws IOException {
        file.number(estimate.value()).number(estimate.ci95()).whole(estimate.drops());
        return file.number(estimate.low()).number(estimate.high());
    }

    private static void writeQuantiles(CsvFile file, List<String> lead, Map<String, Pool> pools) throws IOException {
        double[] shares = IntStream.rangeClosed(0, QUANTILE_STEPS)
                .mapToDouble(step -> (double) step / QUANTILE_STEPS)
                .toArray();
        for (Map.Entry<String, Pool> entry : pools.entrySet()) {
            double[] values = entry.getValue().quantiles(shares);
            for (int step = 0; step < shares.length; step++) {
                file.texts(lead)
                        .text(entry.getKey())
                        .number(100 * shares[step])
                        .number(values[step])
                        .endRow();
            }
        }
    }

    private void writeUsers(Set<String> columns) throws IOException {
        try (CsvFile file = open(
                ResultFolder.USERS,
                Stream.concat(Stream.of("scheme", "drop"), columns.stream()).toList())) {
            for (Horizon horizon : horizons) {
                for (Task task : horizon.point().tasks(plan.mode(), horizon.endDrop())) {
                    writeUsers(file, horizon.point(), task, columns);
                }
            }
            file.commit();
        }
    }

    private void writeUsers(CsvFile file, PointPlan point, Task task, Set<String> columns) throws IOException {
        if (task.snapshots()) {
            for (SnapshotBlock.Sample user :
                    SnapshotBlock.decode(journal.get(task)).samples()) {
                file.texts(point.values())
                        .text(point.schemes().get(user.scheme()))
                        .whole(user.drop());
                file.whole(user.user())
                        .whole(user.cell())
                        .number(user.rateBpsHz())
                        .endRow();
            }
            return;
        }
        DropResult drop = DropCodec.decode(journal.get(task));
        for (int user = 0; user < drop.users().size(); user++) {
            file.texts(point.values()).text(point.schemes().get(task.scheme())).whole(task.firstDrop());
            for (String column : columns) {
                if (column.equals(CLASS)) {
                    file.text(drop.userClasses().get(user));
                } else {
                    file.number(drop.users().get(user).getOrDefault(column, Double.NaN));
                }
            }
            file.endRow();
        }
    }

    private void writeTimeline() throws IOException {
        if (plan.mode() == Mode.RATES) {
            return;
        }
        try (CsvFile file = open(ResultFolder.TIMELINE, TIMELINE)) {
            for (PointPlan point : plan.points()) {
                for (Task task : point.tasks(plan.mode(), point.firstDrop() + 1)) {
                    for (DropResult.Turn turn :
                            DropCodec.decode(journal.get(task)).timeline()) {
                        file.texts(point.values())
                                .text(point.schemes().get(task.scheme()))
                                .number(turn.timeMs());
                        file.whole(turn.cell())
                                .whole(turn.user())
                                .whole(turn.muted() ? 1 : 0)
                                .endRow();
                    }
                }
            }
            file.commit();
        }
    }

    private CsvFile open(String name, List<String> columns) throws IOException {
        CsvFile file = new CsvFile(folder.resolve(name));
        for (String key : plan.sweptKeys()) {
            // A sweep over `drops` or `baseline` must not give two columns of one name.
            file.text(DIFFERENCES.contains(key) || columns.contains(key) ? "sweep." + key : key);
        }
        file.texts(columns).endRow();
        return file;
    }
}
