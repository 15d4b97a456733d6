package org.cobeam.mac.internal.scheme.coschedule;

import org.cobeam.mac.ClusterState;
import org.cobeam.mac.UserReport;

/** One user with data, as the search sees it. It lasts from plan to plan, and tallies what the plan gives the user. */
final class Demand {
    final int cell;

    /** The mean SNR from each cell. */
    final double[] gains;

    /** The fade that each subband is expected to have while the plan holds. */
    final double[] fades;

    UserReport report;

    /** The share of a link's power that its cell's estimate can aim or null. */
    double knownShare;

    double leakageWeight;

    /** The k of the user's utility, k·ln({@link #pastBps} + the planned rate). */
    double importance;

    double pastBps;

    /** What serving the user on one subband is worth beyond its utility. */
    double bonus;

    /** Whether its queue will outlast many plans. */
    boolean backlogged;

    long round;

    private int subbands;
    private double inverseSinrSum;
    private double plannedBps;

    Demand(UserReport report, int cells, int subbandCount) {
        this.report = report;
        cell = report.cell();
        gains = new double[cells];
        fades = new double[subbandCount];
    }

    void clearTally() {
        subbands = 0;
        inverseSinrSum = 0;
        plannedBps = 0;
    }

    /** Adds a subband to the user's block, or with a sign of −1 takes it out. */
    void tally(int sign, double inverseSinr, ClusterState cluster) {
        subbands += sign;
        inverseSinrSum = subbands == 0 ? 0 : Math.max(Double.MIN_NORMAL, inverseSinrSum + sign * inverseSinr);
        plannedBps = blockBps(subbands, inverseSinrSum, cluster);
    }

    double utility() {
        return importance * Math.log(pastBps + plannedBps) + bonus * subbands;
    }

    /** Returns what one more subband would add to the utility. */
    double gainFrom(double inverseSinr, ClusterState cluster) {
        return importance
                        * Math.log((pastBps + blockBps(subbands + 1, inverseSinrSum + inverseSinr, cluster))
                                / (pastBps + plannedBps))
                + bonus;
    }

    double marginalUtility() {
        return importance / (pastBps + plannedBps);
    }

    /** All of a user's subbands share one MCS, which the worst of them holds down. The harmonic mean is close to EESM in that. */
    private static double blockBps(int count, double inverseSum, ClusterState cluster) {
        return count == 0 ? 0 : count * cluster.rateBps(count / inverseSum);
    }
}
