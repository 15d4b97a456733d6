package org.cobeam.mac.internal.scheme.coschedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cobeam.mac.ClusterState;
import org.cobeam.mac.UserReport;

/** Turns a cluster's reports into what the search needs. The constants were chosen by trial, on seeds other than those reported. */
final class Demands {
    /**
     * A plan is judged as if it would make up this share of each user's average. Without delay a much smaller share would do, but
     * weights that answer late would then swing the plans from one user to the next.
     */
    private static final double LEAST_HORIZON_SHARE = 0.3;

    private static final double MOST_HORIZON_SHARE = 0.9;
    private static final double HORIZON_SHARE_PER_LEAD_S = 5;

    /** No user's importance falls below this share of the mean, unless its weight is 0. So nobody starves. */
    private static final double LEAST_IMPORTANCE_SHARE = 0.1;

    /** A queue of this size is taken as a full buffer. */
    private static final double BACKLOG_BYTES = 4e6;

    /**
     * A file must be sent sooner or later, so a pause does not make its bits cheaper, and link adaptation needs some slots to cash
     * in on a neighbour's silence. Silence must therefore gain this much more than it costs, in units of the user's fair share.
     */
    private static final double FILE_BONUS = 0.5;

    /** The age of a sounding that a report's error is taken to stand for. The error grows with the square of the age. */
    private static final double TYPICAL_AGE_S = 0.0045;

    /** The SINR by which a queue is judged too short to plan for. */
    private static final double MODEST_SINR = 10;

    /** A queue that holds more than this much of its user's average rate is stuck, perhaps in a fade of the open subband. */
    private static final double STUCK_S = 0.03;

    private final Map<Integer, Demand> byUser = new HashMap<>();
    private final List<List<Demand>> byCell;
    private final double[] openSubbands;
    private final int subbands;
    private final double horizonShare;
    private long round;

    Demands(ClusterState cluster) {
        byCell = Stream.<List<Demand>>generate(ArrayList::new)
                .limit(cluster.cells())
                .toList();
        openSubbands = new double[cluster.cells()];
        subbands = cluster.subbands();
        horizonShare =
                Math.min(MOST_HORIZON_SHARE, LEAST_HORIZON_SHARE + HORIZON_SHARE_PER_LEAD_S * cluster.leadNs() * 1e-9);
    }

    void update(ClusterState cluster) {
        round++;
        byCell.forEach(List::clear);
        Arrays.fill(openSubbands, 0);
        double meanImportance = cluster.users().stream()
                .mapToDouble(Demands::importance)
                .average()
                .orElse(0);
        double modestBps = cluster.rateBps(MODEST_SINR);
        double periodS = cluster.periodNs() * 1e-9;
        for (UserReport report : cluster.users()) {
            double queuedBits = Byte.SIZE * report.queuedBytes();
            boolean stuck = queuedBits > report.averageBps() * Math.max(STUCK_S, periodS);
            if (!stuck && queuedBits <= Math.max(report.averageBps(), modestBps) * periodS) {
                openSubbands[report.cell()] += queuedBits / (modestBps * periodS);
            } else {
                byCell.get(report.cell()).add(describe(report, cluster, meanImportance));
            }
        }
        byUser.values().removeIf(demand -> !isCurrent(demand));
    }

    List<Demand> of(int cell) {
        return byCell.get(cell);
    }

    boolean isCurrent(Demand demand) {
        return demand.round == round;
    }

    /**
     * Tells whether a cell's own scheduler is to have a subband. Short queues, such as voice, a retransmission or the end of a file,
     * would be gone or overdue before a plan could serve them, so their cell keeps as many subbands as they need.
     */
    boolean leavesOpen(int cell, int subband) {
        return (subband + cell) % subbands < openSubbands[cell];
    }

    private Demand describe(UserReport report, ClusterState cluster, double meanImportance) {
        Demand demand = byUser.get(report.id());
        if (demand == null || demand.cell != report.cell()) {
            demand = new Demand(report, cluster.cells(), subbands);
            byUser.put(report.id(), demand);
        }
        demand.report = report;
        demand.round = round;
        demand.clearTally();
        Arrays.setAll(demand.gains, report::meanSnr);
        // An estimate that has the correlation r with the truth has the error 2·(1 − r), and holds r² of the power.
        demand.knownShare = Math.pow(1 - Math.min(1, report.errorShare() / 2), 2);
        double ages = 1 + (cluster.leadNs() + cluster.periodNs() / 2.0) * 1e-9 / TYPICAL_AGE_S;
        double trust = Math.max(0, 1 - report.errorShare() * ages * ages / 2);
        Arrays.setAll(demand.fades, subband -> Math.pow(report.fade(subband), trust));
        demand.leakageWeight = Math.min(1, cluster.saturationSinr() / demand.gains[demand.cell]);
        demand.importance =
                report.weight() == 0 ? 0 : Math.max(importance(report), LEAST_IMPORTANCE_SHARE * meanImportance);
        demand.pastBps = (1 - horizonShare) / horizonShare * report.averageBps();
        demand.backlogged = report.queuedBytes() >= BACKLOG_BYTES;
        demand.bonus = demand.backlogged ? 0 : FILE_BONUS * demand.importance * horizonShare / subbands;
        return demand;
    }

    /** The utility k·ln(average) has the scheduler's weight as its slope. Under proportional fairness, k is the same for all. */
    private static double importance(UserReport report) {
        return report.weight() * report.averageBps();
    }
}
