package org.cobeam.mac.internal.backhaul;

import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.Gains;
import org.cobeam.phy.spi.view.Roster;

/** What each cell of a cluster believes of the others' users, from the messages that have reached it and from nothing else. */
public final class Neighbours {
    private final Cluster cluster;
    private final NeighbourNeeds needs;
    private final boolean sendsLineups;
    private final Directory directory;
    private final Bulletins bulletins;
    private final List<Gains> gains;

    /** Cells tell each other whom they serve only with {@code sendsLineups}. */
    Neighbours(ClusterContext context, Cluster cluster, Backhaul backhaul, NeighbourNeeds needs, boolean sendsLineups) {
        this.sendsLineups = sendsLineups;
        this.cluster = cluster;
        this.needs = needs;
        directory = new Directory(context, cluster, backhaul, needs);
        bulletins = new Bulletins(context, cluster.size(), backhaul, directory);
        gains = IntStream.range(0, cluster.size())
                .<Gains>mapToObj(HeardGains::new)
                .toList();
    }

    Directory directory() {
        return directory;
    }

    /** Sends the profiles that are due. Call it first in each slot; {@code moved} tells whether a gain has changed or a user has come. */
    public void beginSlot(boolean moved) {
        if (needs != NeighbourNeeds.NOTHING) {
            if (moved) {
                directory.refresh();
            }
            directory.sendDue();
        }
    }

    /** Takes the users that a cell serves in this slot. */
    public void announce(int cell, Lineup lineup) {
        if (sendsLineups) {
            bulletins.announce(cell, lineup);
        }
    }

    /** Returns the gains as a cell knows them. */
    public Gains gains(int cell) {
        return gains.get(cell);
    }

    /** Adds the users that a cell takes a neighbour to serve, by the neighbour's newest lineup. */
    void enrol(int cell, int neighbour, int subband, Roster roster) {
        Lineup heard = bulletins.heard(cell, neighbour);
        for (int stream = 0; stream < heard.count(subband); stream++) {
            addIfKnown(cell, neighbour, heard.userId(subband, stream), roster);
        }
    }

    /**
     * Tells whether a neighbour's lineup is better news than a plan. Neighbours switch to a plan when it arrives, so an older
     * lineup counts only if it says that the neighbour has fallen idle since the plan was begun.
     */
    boolean hasFresherNews(int cell, int neighbour, long begunNs, long arrivedNs) {
        long sentNs = bulletins.sentNs(cell, neighbour);
        return sentNs >= arrivedNs
                || (sentNs > begunNs && bulletins.heard(cell, neighbour).isIdle());
    }

    /** A name means nothing without a profile. After a handover, the newest profile says whose user it is. */
    void addIfKnown(int cell, int neighbour, int userId, Roster roster) {
        UserProfile profile = directory.heardBy(cell).find(userId);
        if (profile != null && profile.cell == neighbour && cluster.servingCell(userId) != cell) {
            roster.add(userId, 1);
        }
    }

    /** A cell has its own users' gains from their reports, and those of its own links from their soundings. */
    private final class HeardGains implements Gains {
        private final int cell;

        HeardGains(int cell) {
            this.cell = cell;
        }

        @Override
        public double meanSnr(int from, int userId) {
            if (needs == NeighbourNeeds.USERS) {
                return 1;
            }
            if (cluster.servingCell(userId) == cell) {
                return cluster.meanSnr(from, userId);
            }
            return from == cell
                    ? cluster.links().meanSnr(cluster.cellId(cell), userId) * noiseShare(userId)
                    : directory.heardBy(cell).meanSnr(from, userId);
        }

        @Override
        public double noiseShare(int userId) {
            return cluster.servingCell(userId) == cell
                    ? cluster.noiseShare(userId)
                    : directory.heardBy(cell).noiseShare(userId);
        }
    }
}
