package org.cobeam.campaign.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.report.Findings;
import org.cobeam.campaign.internal.report.Report;
import org.cobeam.campaign.internal.store.Manifest;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.ResultFolder;
import org.cobeam.campaign.internal.summary.Horizon;
import org.cobeam.campaign.internal.summary.ResultTables;

/** Writes the result files of a campaign whose tasks are all finished. */
final class Completion {
    private Completion() {}

    /**
     * Completes the folder, and returns warnings of missed stopping rules and of drops in no steady state.
     *
     * @param details false writes only what {@link Findings} reads
     */
    static List<String> write(
            ResultFolder folder, Manifest started, List<Horizon> horizons, long startNs, boolean details)
            throws IOException {
        Plan plan = started.plan();
        List<String> missed = horizons.stream()
                .filter(Horizon::missedTarget)
                .map(Horizon::point)
                .map(point -> "the interval is still wider than `stop` asks after all " + point.drops() + " drops"
                        + (plan.sweptKeys().isEmpty() ? "" : " at " + plan.describe(point.values()))
                        + "; raise `drops`")
                .toList();
        List<String> found = new ArrayList<>(missed);
        found.addAll(new ResultTables(plan, horizons, folder).write(details));
        double wallTimeS =
                Math.rint(1e3 * folder.earlierWallTimeS() + (double) (System.nanoTime() - startNs) / 1e6) / 1e3;
        List<String> warnings = Stream.concat(started.warnings().stream(), found.stream())
                .distinct()
                .toList();
        new Manifest(plan, Manifest.release(), true, wallTimeS, warnings, started.assumptions(), started.notes())
                .write(folder.path());
        if (details) {
            Report.write(Findings.read(Manifest.read(folder.path()), folder.path()), folder.path());
        }
        return found;
    }
}
