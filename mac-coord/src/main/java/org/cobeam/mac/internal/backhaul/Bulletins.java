package org.cobeam.mac.internal.backhaul;

import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * Tells the cells of a cluster whom their neighbours serve. A cell sends its lineup when that changes, and once a period
 * while it is busy, in case a message was lost. A lineup that is not renewed for three periods is forgotten.
 */
final class Bulletins {
    private static final int LIFE_PERIODS = 3;

    private final ClusterContext context;
    private final Backhaul backhaul;
    private final Directory directory;
    private final int cells;
    private final long lifeNs;
    private final Bulletin[] lastSent;

    /** [receiver][sender] */
    private final Bulletin[][] newest;

    private final ArrayDeque<Bulletin> spare = new ArrayDeque<>();

    Bulletins(ClusterContext context, int cells, Backhaul backhaul, Directory directory) {
        this.context = context;
        this.cells = cells;
        this.backhaul = backhaul;
        this.directory = directory;
        // In TDD a renewal can wait for the next downlink slot.
        long longestGapNs = context.carrier().slotNs()
                * (long) Math.ceil(1 / context.carrier().downlinkShare());
        lifeNs = LIFE_PERIODS * Math.max(context.periodNs(), longestGapNs)
                + context.backhaul().jitterNs();
        lastSent = new Bulletin[cells];
        Arrays.setAll(lastSent, cell -> new Bulletin());
        newest = new Bulletin[cells][cells];
        for (Bulletin[] ofReceiver : newest) {
            Arrays.setAll(ofReceiver, cell -> new Bulletin());
        }
    }

    /** Takes a cell's lineup for this slot. */
    void announce(int cell, Lineup lineup) {
        long nowNs = backhaul.nowNs();
        Bulletin last = lastSent[cell];
        boolean renewalDue = nowNs / context.periodNs() > last.sentNs / context.periodNs() && !lineup.isIdle();
        if (!renewalDue && lineup.sameAs(last.lineup)) {
            return;
        }
        last.set(lineup, nowNs);
        for (int to = 0; to < cells; to++) {
            if (to != cell) {
                Bulletin bulletin = spare.isEmpty() ? new Bulletin() : spare.remove();
                bulletin.from = cell;
                bulletin.to = to;
                bulletin.set(lineup, nowNs);
                backhaul.send(bulletin);
            }
        }
    }

    /** Returns the newest lineup of a neighbour that has reached a cell. */
    Lineup heard(int cell, int neighbour) {
        Bulletin bulletin = newest[cell][neighbour];
        if (backhaul.nowNs() - bulletin.arrivedNs > lifeNs) {
            bulletin.lineup.clear();
        }
        return bulletin.lineup;
    }

    /** Returns when that lineup was sent; negative if none has arrived. */
    long sentNs(int cell, int neighbour) {
        return newest[cell][neighbour].sentNs;
    }

    private final class Bulletin extends Parcel {
        final Lineup lineup = new Lineup(context.carrier().subbands(), context.streams());
        long sentNs = -1;
        long arrivedNs;

        void set(Lineup users, long timeNs) {
            lineup.setTo(users);
            sentNs = timeNs;
        }

        @Override
        long payloadBits() {
            return lineup.bits(directory.nameBits(from));
        }

        @Override
        long startNs() {
            return sentNs;
        }

        @Override
        public void run() {
            Bulletin held = newest[to][from];
            if (sentNs > held.sentNs) {
                held.set(lineup, sentNs);
                held.arrivedNs = backhaul.nowNs();
            }
            spare.add(this);
        }
    }
}
