package org.cobeam.mac.internal.backhaul;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.spi.settings.CoordinationSettings;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.Roster;
import org.jspecify.annotations.Nullable;

/** Runs one cluster's rounds over its backhaul, and knows which decision each cell holds on each subband. */
public final class Coordination {

    /** Supplies the users that cells plan to serve. */
    @FunctionalInterface
    public interface Planner {
        void plan(int subband, Roster roster);
    }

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

    public Coordination(ClusterContext context, Cluster cluster, RandomKey key) {
        this.context = context;
        this.cluster = cluster;
        backhaul = new Backhaul(context, cluster, key);
        NeighbourNeeds announced = context.announced();
        neighbours = announced == null ? null : new Neighbours(context, cluster, backhaul, announced);
        Carrier carrier = context.carrier();
        held = new Round[carrier.subbands()][cluster.size()];
        expiryNs = new long[carrier.subbands()][cluster.size()];
        newestStartNs = new long[carrier.subbands()][cluster.size()];
        CoordinationSettings settings = context.settings();
        validityNs = carrier.slotNs()
                * carrier.slotsIn(Objects.requireNonNullElse(settings.validityNs(), settings.periodNs()));
    }

    /** Returns what cells have been told of each other's users, or null if they know it all for free. */
    public @Nullable Neighbours neighbours() {
        return neighbours;
    }

    /** Starts a round on the subbands in which users could disturb each other. */
    public void startRound(Planner planner) {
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

    /** Adds the users that a cell has reason to think that a neighbour serves now. Neighbours must be announced. */
    public void enrolHeard(int cell, int neighbour, int subband, Roster roster) {
        Neighbours heard = Objects.requireNonNull(neighbours);
        Round round = held[subband][cell];
        if (round == null) {
            heard.enrol(cell, neighbour, subband, roster);
        } else {
            heard.enrol(cell, neighbour, subband, round, expiryNs[subband][cell] - validityNs, roster);
        }
        roster.endCell();
    }

    /** Lets go of decisions whose time is up. Call it in each slot, before asking what is held. */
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

    /** Returns the users that the held decision was made for, or null if the cell holds none. */
    public @Nullable Roster heldPlan(int subband, int cell) {
        Round round = held[subband][cell];
        return round == null ? null : round.roster(subband);
    }

    /** Forms a cell's beams by the decision that it holds, and tells whether it holds one. */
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
