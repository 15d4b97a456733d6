package org.cobeam.mac.internal.backhaul;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.mac.AttachedUser;
import org.cobeam.mac.ClusterState;
import org.cobeam.mac.UserReport;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.Gains;
import org.jspecify.annotations.Nullable;

/** The {@link ClusterState} of a coordinator: each cell's newest report, and the gains that it has been told. */
final class ReportedCluster implements ClusterState {
    private static final int COORDINATOR = 0;

    private final ClusterContext context;
    private final Cluster cluster;
    private final @Nullable Neighbours neighbours;
    private final List<List<UserMeasures>> reports;
    private final long[] reportedNs;
    private final long[] arrivedNs;
    private List<UserReport> users = List.of();

    ReportedCluster(ClusterContext context, Cluster cluster, @Nullable Neighbours neighbours) {
        this.context = context;
        this.cluster = cluster;
        this.neighbours = neighbours;
        reports = new ArrayList<>(Collections.nCopies(cluster.size(), List.of()));
        reportedNs = new long[cluster.size()];
        arrivedNs = new long[cluster.size()];
    }

    void take(int cell, long sentNs, List<UserMeasures> report) {
        if (sentNs >= reportedNs[cell]) {
            reportedNs[cell] = sentNs;
            arrivedNs[cell] = context.host().nowNs();
            reports.set(cell, report);
        }
    }

    /**
     * Lists the users for the next plan. One that the coordinator has not heard of, or that has left its cell, is left out. A cell
     * whose reports have stopped counts as idle.
     */
    void refresh() {
        List<UserReport> listed = new ArrayList<>();
        long oldestNs = context.host().nowNs()
                - ClusterContext.LIFE_PERIODS * context.periodNs()
                - context.backhaul().jitterNs();
        for (int cell = 0; cell < cluster.size(); cell++) {
            for (UserMeasures measures : arrivedNs[cell] >= oldestNs ? reports.get(cell) : List.<UserMeasures>of()) {
                if (cellOf(measures.id()) == cell) {
                    listed.add(new Reported(measures.id(), cell, gains(), measures));
                }
            }
        }
        users = Collections.unmodifiableList(listed);
    }

    @Override
    public int cells() {
        return cluster.size();
    }

    @Override
    public int subbands() {
        return context.carrier().subbands();
    }

    @Override
    public int streams() {
        return context.streams();
    }

    @Override
    public int antennas() {
        return context.terms().antennas();
    }

    @Override
    public int userAntennas() {
        return context.userAntennas();
    }

    @Override
    public List<UserReport> users() {
        return users;
    }

    @Override
    public List<AttachedUser> attachedUsers() {
        return IntStream.range(0, cluster.links().users())
                .filter(id -> cellOf(id) >= 0)
                .<AttachedUser>mapToObj(id -> new Attached(id, cellOf(id), gains()))
                .toList();
    }

    @Override
    public double rateBps(double sinr) {
        return context.terms().curve().rate(sinr) * context.subbandSymbolsPerS();
    }

    @Override
    public double saturationSinr() {
        return context.terms().curve().saturationSinr();
    }

    @Override
    public long periodNs() {
        return context.periodNs();
    }

    @Override
    public long leadNs() {
        return cluster.size() == 1
                ? 0
                : 2 * context.backhaul().linkLatencyNs() + context.backhaul().jitterNs();
    }

    private Gains gains() {
        return neighbours == null ? cluster : neighbours.directory().heardBy(COORDINATOR);
    }

    /** Returns a user's cell as far as the coordinator knows, or a negative number. */
    private int cellOf(int userId) {
        if (neighbours == null) {
            return cluster.servingCell(userId);
        }
        UserProfile profile = neighbours.directory().heardBy(COORDINATOR).find(userId);
        return profile == null ? -1 : profile.cell;
    }

    private record Attached(int id, int cell, Gains gains) implements AttachedUser {
        @Override
        public double meanSnr(int fromCell) {
            return gains.meanSnr(fromCell, id);
        }
    }

    private record Reported(int id, int cell, Gains gains, UserMeasures measures) implements UserReport {
        @Override
        public double meanSnr(int fromCell) {
            return gains.meanSnr(fromCell, id);
        }

        @Override
        public double weight() {
            return measures.weight();
        }

        @Override
        public double averageBps() {
            return measures.averageBps();
        }

        @Override
        public double queuedBytes() {
            return measures.queuedBytes();
        }

        @Override
        public double fade(int subband) {
            return measures.fades()[subband];
        }

        @Override
        public double errorShare() {
            return measures.errorShare();
        }
    }
}
