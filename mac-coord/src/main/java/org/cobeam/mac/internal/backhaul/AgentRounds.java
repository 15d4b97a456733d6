package org.cobeam.mac.internal.backhaul;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.Roster;
import org.jspecify.annotations.Nullable;

/** Runs the rounds of a scheme's agents over one cluster's backhaul. Each subband has decisions of its own. */
public final class AgentRounds implements Coordination {

    private final ClusterContext context;
    private final Cluster cluster;
    private final Backhaul backhaul;
    private final @Nullable Neighbours neighbours;
    private final Round.Courier courier = new Dispatcher();
    private final List<Round> rounds = new ArrayList<>();
    private final @Nullable Round[][] held;
    private final long[][] expiryNs;
    private final long[][] newestStartNs;
    private final long validityNs;

    public AgentRounds(ClusterContext context, Cluster cluster, RandomKey key) {
        this.context = context;
        this.cluster = cluster;
        backhaul = new Backhaul(context, cluster, key);
        NeighbourNeeds announced = context.announced();
        neighbours = announced == null
                ? null
                : new Neighbours(context, cluster, backhaul, announced, announced != NeighbourNeeds.NOTHING);
        Carrier carrier = context.carrier();
        held = new Round[carrier.subbands()][cluster.size()];
        expiryNs = new long[carrier.subbands()][cluster.size()];
        newestStartNs = new long[carrier.subbands()][cluster.size()];
        validityNs = context.validityNs();
    }

    @Override
    public @Nullable Neighbours neighbours() {
        return neighbours;
    }

    /** Starts a round on the subbands in which users could disturb each other. */
    @Override
    public void startRound(Cells planner) {
        Round round = spareRound();
        round.startNs = context.host().nowNs();
        for (int subband = 0; subband < held.length; subband++) {
            Roster roster = round.roster(subband);
            planner.plan(subband, roster);
            round.setLive(subband, cluster.size() == 1 ? roster.users() > 1 : roster.activeCells() > 1);
        }
        round.open();
        if (round.rollCall != null) {
            round.rollCall.begin();
            return;
        }
        for (int cell = 0; cell < cluster.size(); cell++) {
            start(round, cell);
        }
        round.deliverArrived();
    }

    /** Starts a cell's agents on the channels that it knows now. */
    private void start(Round round, int cell) {

        for (int subband = 0; subband < held.length; subband++) {
            if (round.isLive(subband)) {
                round.view(subband, cell).load(cell, context.knowledge(), subband);
            }
        }
        round.start(cell);
    }

    @Override
    public void enrolHeard(int cell, int neighbour, int subband, Roster roster) {
        Neighbours heard = Objects.requireNonNull(neighbours);
        Round round = held[subband][cell];
        Roster plan = round == null ? null : round.roster(subband);
        if (round == null
                || plan == null
                || plan.userCount(neighbour) == 0
                || heard.hasFresherNews(cell, neighbour, round.startNs, expiryNs[subband][cell] - validityNs)) {
            heard.enrol(cell, neighbour, subband, roster);
        } else {
            for (int user = plan.firstUser(neighbour); user < plan.firstUser(neighbour + 1); user++) {
                heard.addIfKnown(cell, neighbour, plan.userId(user), roster);
            }
        }
        roster.endCell();
    }

    @Override
    public void expire() {
        long nowNs = context.host().nowNs();
        for (int subband = 0; subband < held.length; subband++) {
            for (int cell = 0; cell < cluster.size(); cell++) {
                if (held[subband][cell] != null && nowNs >= expiryNs[subband][cell]) {
                    held[subband][cell] = null;
                    context.meter().expired(nowNs);
                }
            }
        }
    }

    @Override
    public Orders orders(int cell) {
        return new Orders() {
            @Override
            public int plannedCount(int subband) {
                Round round = held[subband][cell];
                return round == null ? 0 : round.roster(subband).userCount(cell);
            }

            @Override
            public int plannedUserId(int subband, int stream) {
                Roster plan = Objects.requireNonNull(held[subband][cell]).roster(subband);
                return plan.userId(plan.firstUser(cell) + stream);
            }
        };
    }

    @Override
    public boolean formBeams(int subband, LocalView view, Beams beams) {
        Round round = held[subband][view.cell()];
        if (round == null) {
            return false;
        }
        round.agent(subband, view.cell()).formBeams(view, beams);
        context.meter().applied(context.host().nowNs(), round.startNs);
        return true;
    }

    private Round spareRound() {
        // A slot of slack makes sure that expire() has let go of the round.
        long releasedNs = context.host().nowNs() - context.carrier().slotNs();
        for (int i = 0; i < rounds.size(); i++) {
            if (rounds.get(i).isSettled() && rounds.get(i).heldUntilNs <= releasedNs) {
                return rounds.get(i);
            }
        }
        Round round = new Round(
                cluster, held.length, cluster.size() * context.streams(), context.terms(), context.agents(), courier);
        if (neighbours != null) {
            round.rollCall = new RollCall(context, round, backhaul, neighbours.directory(), cell -> start(round, cell));
        }
        rounds.add(round);
        return round;
    }

    private final class Dispatcher implements Round.Courier {
        @Override
        public Round.Delivery carry(Envelope envelope) {
            return backhaul.carry(envelope);
        }

        @Override
        public void decided(Round round, int subband, int cell) {
            long nowNs = context.host().nowNs();
            if (round.startNs < newestStartNs[subband][cell]) {
                context.meter().overtaken(nowNs);
                return;
            }
            newestStartNs[subband][cell] = round.startNs;
            held[subband][cell] = round;
            expiryNs[subband][cell] = nowNs + validityNs;
            round.heldUntilNs = nowNs + validityNs;
        }

        @Override
        public void settled(Round round) {
            for (int subband = 0; subband < held.length; subband++) {
                if (round.isLive(subband)) {
                    Roster roster = round.roster(subband);
                    int decided = 0;
                    for (int cell = 0; cell < cluster.size(); cell++) {
                        decided += roster.userCount(cell) > 0 && round.hasDecided(subband, cell) ? 1 : 0;
                    }
                    context.meter().round(context.host().nowNs(), decided, roster.activeCells());
                }
            }
        }
    }
}
