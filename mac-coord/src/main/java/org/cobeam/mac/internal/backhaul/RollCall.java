package org.cobeam.mac.internal.backhaul;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.Roster;

/**
 * Opens a round where neighbours are announced. Agents need one list of users, so each cell first sends every other the
 * users that it plans to serve. A cell starts once it has all plans, and the very profiles that they refer to.
 */
final class RollCall {
    private final Round round;
    private final Backhaul backhaul;
    private final Directory directory;
    private final IntConsumer starter;
    private final int subbands;
    private final ProfileTable profiles;
    private final Lineup[] plans;
    private final Notice[] notices;
    private final int[] awaited;

    /** {@code starter} starts a cell's agents. */
    RollCall(ClusterContext context, Round round, Backhaul backhaul, Directory directory, IntConsumer starter) {
        this.round = round;
        this.backhaul = backhaul;
        this.directory = directory;
        this.starter = starter;
        Cluster cluster = round.roster(0).cluster();
        subbands = context.carrier().subbands();
        profiles = new ProfileTable(cluster.links().users());
        for (int subband = 0; subband < subbands; subband++) {
            round.roster(subband).setGains(profiles);
        }
        plans = new Lineup[cluster.size()];
        Arrays.setAll(plans, cell -> new Lineup(subbands, context.streams()));
        notices = new Notice[plans.length * plans.length];
        Arrays.setAll(notices, link -> new Notice(link / plans.length, link % plans.length));
        awaited = new int[plans.length];
    }

    /** Sends the plans of a round that is open, and whose rosters are filled. */
    void begin() {
        Arrays.fill(awaited, plans.length);
        for (int cell = 0; cell < plans.length; cell++) {
            notePlan(cell);
        }
        for (Notice notice : notices) {
            Round.Delivery delivery = notice.from == notice.to ? Round.Delivery.NOW : backhaul.carry(notice);
            if (delivery == Round.Delivery.NOW) {
                hear(notice);
            } else if (delivery == Round.Delivery.LATER) {
                round.expectParcel();
            }
        }
        round.deliverArrived();
    }

    private void notePlan(int cell) {
        plans[cell].clear();
        for (int subband = 0; subband < subbands; subband++) {
            Roster roster = round.roster(subband);
            for (int user = roster.firstUser(cell); user < roster.firstUser(cell + 1); user++) {
                plans[cell].add(subband, roster.userId(user));
                profiles.put(directory.current(roster.userId(user)));
            }
        }
    }

    private void hear(Notice notice) {
        Lineup plan = plans[notice.from];
        for (int subband = 0; subband < subbands; subband++) {
            for (int stream = 0; stream < plan.count(subband); stream++) {
                if (!profiles.get(plan.userId(subband, stream)).heardBy[notice.to]) {
                    return;
                }
            }
        }
        if (--awaited[notice.to] == 0) {
            starter.accept(notice.to);
        }
    }

    private final class Notice extends Parcel {
        Notice(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @Override
        long payloadBits() {
            return plans[from].bits(directory.nameBits(from));
        }

        @Override
        long startNs() {
            return round.startNs;
        }

        @Override
        public void run() {
            hear(this);
            round.parcelArrived();
        }
    }
}
