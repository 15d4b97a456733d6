package org.cobeam.mac.internal.scheme.cluster;

import java.util.Arrays;
import java.util.List;
import org.cobeam.core.config.Component;
import org.cobeam.mac.ClusterPlan;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.ClusterState;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.UserReport;
import org.cobeam.mac.internal.scheme.local.MaxSnr;

/**
 * Dynamic point blanking (after TR 36.819 5.1.3), with matched beams. On each subband the coordinator mutes one cell after
 * another, and takes the set on the way that has the highest sum of the cells' best weighted rates. Each cell that is left
 * chooses its own users. Link adaptation needs several reports to cash in on a silence, so the sets must change slowly: they go by
 * large-scale gains alone, and one stays until another is clearly better.
 */
@Component(
        name = "coordinated-muting",
        help = "The coordinator mutes cells on subbands where that pays; matched beams.")
public final class CoordinatedMuting implements ClusterScheduler {
    /** How much of a user's average a plan is taken to decide, so that one starved user does not get every subband. */
    private static final double HORIZON_SHARE = 0.5;

    /** How much higher a set must score to replace that of the last plan. */
    private static final double CHANGE_RATIO = 1.2;

    /** The last plan, [subband][cell]. */
    private boolean[][] muted = new boolean[0][];

    @Override
    public void schedule(ClusterState cluster, ClusterPlan plan) {
        if (muted.length == 0) {
            muted = new boolean[cluster.subbands()][cluster.cells()];
        }
        List<UserReport> users = cluster.users();
        double[] plannedBps = new double[users.size()];
        int[] best = new int[cluster.cells()];
        double[] bestBps = new double[cluster.cells()];
        for (int subband = 0; subband < cluster.subbands(); subband++) {
            boolean[] kept = new boolean[cluster.cells()];
            for (UserReport user : users) {
                kept[user.cell()] = !muted[subband][user.cell()];
            }
            boolean[] found = bestSet(cluster, plannedBps);
            boolean changes = score(cluster, found, plannedBps, best, bestBps)
                    > CHANGE_RATIO * score(cluster, kept, plannedBps, best, bestBps);
            boolean[] on = changes ? found : kept;
            Arrays.fill(muted[subband], false);
            for (UserReport user : users) {
                if (!on[user.cell()]) {
                    muted[subband][user.cell()] = true;
                    plan.mute(user.cell(), subband);
                }
            }
            score(cluster, on, plannedBps, best, bestBps);
            for (int cell = 0; cell < on.length; cell++) {
                if (on[cell]) {
                    plannedBps[best[cell]] += bestBps[cell];
                }
            }
        }
    }

    @Override
    public LocalScheme beams() {
        return new MaxSnr();
    }

    /** Goes all the way down, because muting a first cell often gains nothing while a second still interferes. */
    private static boolean[] bestSet(ClusterState cluster, double[] plannedBps) {
        boolean[] on = new boolean[cluster.cells()];
        cluster.users().forEach(user -> on[user.cell()] = true);
        int[] best = new int[on.length];
        double[] bestBps = new double[on.length];
        boolean[] bestSet = on.clone();
        double bestScore = score(cluster, on, plannedBps, best, bestBps);
        while (true) {
            int next = -1;
            double highest = 0;
            for (int cell = 0; cell < on.length; cell++) {
                if (on[cell]) {
                    on[cell] = false;
                    double score = score(cluster, on, plannedBps, best, bestBps);
                    on[cell] = true;
                    if (score > highest) {
                        highest = score;
                        next = cell;
                    }
                }
            }
            if (next < 0) {
                return bestSet;
            }
            on[next] = false;
            if (highest > bestScore) {
                bestScore = highest;
                bestSet = on.clone();
            }
        }
    }

    /** Returns the sum over the cells that are on of their best user's utility, and writes that user and its rate. */
    private static double score(ClusterState cluster, boolean[] on, double[] plannedBps, int[] best, double[] bestBps) {
        double[] values = new double[on.length];
        Arrays.fill(bestBps, 0);
        for (int index = 0; index < plannedBps.length; index++) {
            UserReport user = cluster.users().get(index);
            if (!on[user.cell()]) {
                continue;
            }
            double interference = 1;
            for (int cell = 0; cell < on.length; cell++) {
                interference += on[cell] && cell != user.cell() ? user.meanSnr(cell) : 0;
            }
            double rateBps = cluster.rateBps(cluster.antennas() * user.meanSnr(user.cell()) / interference);
            double beforeBps = (1 - HORIZON_SHARE) * user.averageBps() + HORIZON_SHARE * plannedBps[index];
            double value = user.weight() * user.averageBps() * Math.log1p(HORIZON_SHARE * rateBps / beforeBps);
            if (value >= values[user.cell()]) {
                values[user.cell()] = value;
                best[user.cell()] = index;
                bestBps[user.cell()] = rateBps;
            }
        }
        return Arrays.stream(values).sum();
    }
}
