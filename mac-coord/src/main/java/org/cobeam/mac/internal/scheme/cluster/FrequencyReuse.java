package org.cobeam.mac.internal.scheme.cluster;

import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.mac.AttachedUser;
import org.cobeam.mac.ClusterPlan;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.ClusterState;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.internal.scheme.local.MaxSnr;

/**
 * Hard frequency reuse. Cells are put into groups so that those which disturb each other's users most are apart, and group g
 * may use the subbands g, g + factor, and so on. A cell does not move its unused power to its own subbands.
 */
@Component(name = "frequency-reuse", help = "Each cell may use a fixed part of the subbands, with matched beams.")
public final class FrequencyReuse implements ClusterScheduler {
    private static final int PASSES = 10;

    private final int factor;
    private int[] groups = new int[0];
    private int usersSeen = -1;

    public FrequencyReuse(
            @Param(help = "Parts into which the subbands are split.", value = "3", min = "1", max = "273") int factor) {
        this.factor = factor;
    }

    @Override
    public void checkSubbands(int subbands) {
        if (factor > subbands) {
            throw new InputException("factor", "can be at most carrier.subbands, which is " + subbands);
        }
    }

    @Override
    public void schedule(ClusterState cluster, ClusterPlan plan) {
        List<AttachedUser> users = cluster.attachedUsers();
        // The groups stay as they are once the coordinator has heard of every user.
        if (users.size() > usersSeen) {
            usersSeen = users.size();
            groups = group(cluster.cells(), users);
        }
        for (int cell = 0; cell < cluster.cells(); cell++) {
            for (int subband = 0; subband < cluster.subbands(); subband++) {
                if (subband % factor != groups[cell]) {
                    plan.mute(cell, subband);
                }
            }
        }
    }

    @Override
    public LocalScheme beams() {
        return new MaxSnr();
    }

    @Override
    public boolean needsReports() {
        return false;
    }

    /** Moves one cell after another to the group with which it is least coupled. */
    private int[] group(int cells, List<AttachedUser> users) {
        double[][] coupling = new double[cells][cells];
        for (AttachedUser user : users) {
            for (int other = 0; other < cells; other++) {
                double ratio = other == user.cell() ? 0 : user.meanSnr(other) / (1 + user.meanSnr(user.cell()));
                coupling[user.cell()][other] += ratio;
                coupling[other][user.cell()] += ratio;
            }
        }
        int[] found = IntStream.range(0, cells).map(cell -> cell % factor).toArray();
        for (int step = 0; step < PASSES * cells; step++) {
            int cell = step % cells;
            double[] costs = new double[factor];
            for (int other = 0; other < cells; other++) {
                costs[found[other]] += coupling[cell][other];
            }
            for (int group = 0; group < factor; group++) {
                found[cell] = costs[group] < costs[found[cell]] ? group : found[cell];
            }
        }
        return found;
    }
}
