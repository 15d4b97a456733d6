package org.cobeam.mac.internal.scheme.coschedule;

import org.cobeam.core.config.Component;
import org.cobeam.mac.ClusterPlan;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.ClusterState;
import org.cobeam.mac.LocalScheme;
import org.jspecify.annotations.Nullable;

/**
 * Chooses all cells' users, streams and powers together. The coordinator keeps its last plan, and improves it against the new
 * reports by a {@link JointSearch}. Cells then form {@link ExpectedSlnr} beams from their own channels.
 */
@Component(
        name = "co-schedule",
        help =
                "Chooses all cells' users, streams and powers together, and nulls by what each cell can expect of its channels.")
public final class CoSchedule implements ClusterScheduler {
    private @Nullable Memory memory;

    @Override
    public void schedule(ClusterState cluster, ClusterPlan plan) {
        if (memory == null) {
            memory = new Memory(new Demands(cluster), new JointSearch(cluster));
        }
        Demands demands = memory.demands();
        demands.update(cluster);
        memory.search().improve(demands);
        for (int subband = 0; subband < cluster.subbands(); subband++) {
            write(cluster, subband, memory.search().sharing(subband), demands, plan);
        }
    }

    @Override
    public LocalScheme beams() {
        return new ExpectedSlnr();
    }

    private static void write(ClusterState cluster, int subband, Sharing sharing, Demands demands, ClusterPlan plan) {
        for (int i = 0; i < sharing.count(); i++) {
            if (!demands.leavesOpen(sharing.user(i).cell, subband)) {
                plan.serve(subband, sharing.user(i).report);
            }
        }
        for (int cell = 0; cell < cluster.cells(); cell++) {
            // A cell cannot tell by itself whether a second stream would pay.
            plan.limitStreams(cell, subband, 1);
            if (!demands.of(cell).isEmpty() && !demands.leavesOpen(cell, subband)) {
                plan.limitPower(cell, subband, sharing.streams(cell) == 0 ? 0 : sharing.power(cell));
            }
        }
    }

    private record Memory(Demands demands, JointSearch search) {}
}
