package org.cobeam.campaign.internal.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cobeam.campaign.internal.statistics.Comparison;
import org.cobeam.campaign.internal.statistics.Pool;
import org.cobeam.campaign.internal.store.DropCodec;
import org.cobeam.campaign.internal.store.Journal;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.store.SnapshotBlock;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.Task;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.core.spi.DropResult;

/** The statistics of one sweep point over a range of drops. */
final class Tally {
    private final List<SchemeTally> schemes = new ArrayList<>();
    private final Set<String> userColumns = new LinkedHashSet<>();
    private final int baseline;
    private boolean hasClasses;

    /** Reads the tasks up to {@code endDrop}, all of which must be finished. */
    Tally(Mode mode, PointPlan point, long endDrop, Journal journal) throws IOException {
        baseline = point.baseline();
        point.schemes().forEach(label -> schemes.add(new SchemeTally()));
        if (mode == Mode.RATES) {
            for (Task task : point.tasks(mode, endDrop)) {
                add(SnapshotBlock.decode(journal.get(task)));
            }
            return;
        }
        for (long drop = point.firstDrop(); drop < endDrop; drop++) {
            List<DropResult> results = read(point, drop, journal);
            for (int scheme = 0; scheme < schemes.size(); scheme++) {
                schemes.get(scheme).add(results.get(scheme), results.get(baseline));
                hasClasses |= !results.get(scheme).userClasses().isEmpty();
                results.get(scheme).users().forEach(user -> userColumns.addAll(user.keySet()));
            }
        }
        // Reading the drops again, rather than holding them, keeps memory flat.
        for (long drop = point.firstDrop(); drop < endDrop; drop++) {
            List<DropResult> results = read(point, drop, journal);
            for (int scheme = 0; scheme < schemes.size(); scheme++) {
                schemes.get(scheme).addAgain(results.get(scheme));
            }
            schemes.forEach(scheme -> scheme.pairWith(schemes.get(baseline)));
        }
    }

    private List<DropResult> read(PointPlan point, long drop, Journal journal) throws IOException {
        List<DropResult> results = new ArrayList<>();
        for (int scheme = 0; scheme < schemes.size(); scheme++) {
            results.add(DropCodec.decode(journal.get(new Task(point.id(), scheme, drop, 1))));
        }
        return results;
    }

    private void add(SnapshotBlock block) {
        for (int scheme = 0; scheme < schemes.size(); scheme++) {
            for (int metric = 0; metric < block.metrics().size(); metric++) {
                schemes.get(scheme)
                        .merge(
                                block.metrics().get(metric),
                                block.value(scheme, metric),
                                block.difference(scheme, metric));
            }
        }
        block.samples().forEach(sample -> schemes.get(sample.scheme()).addUserRate(sample.rateBpsHz()));
    }

    Map<String, Estimate> estimates(int scheme) {
        return schemes.get(scheme).estimates();
    }

    Map<String, Comparison> comparisons(int scheme) {
        return scheme == baseline ? Map.of() : schemes.get(scheme).against(schemes.get(baseline));
    }

    Map<String, Pool> pools(int scheme) {
        return schemes.get(scheme).pools();
    }

    boolean hasClasses() {
        return hasClasses;
    }

    Steadiness steadiness(int scheme) {
        return schemes.get(scheme).steadiness();
    }

    /** Returns the columns of the packet-level user rows. */
    Set<String> userColumns() {
        return userColumns;
    }
}
