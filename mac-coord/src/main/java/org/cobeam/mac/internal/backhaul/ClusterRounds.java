package org.cobeam.mac.internal.backhaul;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.view.Roster;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ClusterScheduler} at a cluster's first cell. It plans as soon as a round's reports are all there. If one is
 * lost it plans a slot after they were due, from that cell's last report.
 */
public final class ClusterRounds implements Coordination {
    private static final int COORDINATOR = 0;

    private final ClusterContext context;
    private final Cluster cluster;
    private final ClusterScheduler scheduler;
    private final String label;
    private final LocalScheme beamRule;
    private final boolean sharesUsers;
    private final long validityNs;
    private final Backhaul backhaul;
    private final @Nullable Neighbours neighbours;
    private final ReportedCluster state;
    private final List<HeldDecision> held;

    public ClusterRounds(
            ClusterContext context, Cluster cluster, ClusterScheduler scheduler, String label, RandomKey key) {
        this.context = context;
        this.cluster = cluster;
        this.scheduler = scheduler;
        this.label = label;
        beamRule = scheduler.beams();
        sharesUsers = beamRule.needs() != NeighbourNeeds.NOTHING;
        validityNs = context.planValidityNs(scheduler.needsReports());
        backhaul = new Backhaul(context, cluster, key);
        NeighbourNeeds announced = context.announced();
        neighbours = announced == null ? null : new Neighbours(context, cluster, backhaul, announced, sharesUsers);
        state = new ReportedCluster(context, cluster, neighbours);
        held = IntStream.range(0, cluster.size())
                .mapToObj(cell -> new HeldDecision(cell, context.carrier().subbands()))
                .toList();
    }

    @Override
    public @Nullable Neighbours neighbours() {
        return neighbours;
    }

    @Override
    public void startRound(Cells cells) {
        Gathering gathering = new Gathering();
        if (!scheduler.needsReports()) {
            gathering.run();
            return;
        }
        for (int cell = 0; cell < cluster.size(); cell++) {
            Report report = new Report(cell, gathering, cells.report(cell));
            if (cell == COORDINATOR) {
                report.run();
            } else {
                backhaul.send(report);
            }
        }
        if (!gathering.planned) {
            context.host()
                    .schedule(
                            gathering.startNs
                                    + backhaul.roundTripNs() / 2
                                    + context.carrier().slotNs(),
                            gathering);
        }
    }

    @Override
    public void expire() {
        long nowNs = backhaul.nowNs();
        for (int cell = 0; cell < held.size(); cell++) {
            boolean expired = held.get(cell).expire(nowNs - validityNs);
            for (int subband = 0; subband < state.subbands() && expired; subband++) {
                context.meter().expired(nowNs);
            }
        }
    }

    @Override
    public Orders orders(int cell) {
        return held.get(cell);
    }

    @Override
    public void enrolHeard(int cell, int neighbour, int subband, Roster roster) {
        Neighbours heard = Objects.requireNonNull(neighbours);
        Decision decision = sharesUsers ? held.get(cell).decision() : null;
        if (decision == null
                || heard.hasFresherNews(
                        cell, neighbour, decision.startNs, held.get(cell).arrivedNs())) {
            heard.enrol(cell, neighbour, subband, roster);
        } else if (decision.power(neighbour, subband) > 0) {
            Lineup planned = decision.lineup(neighbour);
            if (planned.count(subband) == 0) {
                heard.enrol(cell, neighbour, subband, roster);
            }
            for (int stream = 0; stream < planned.count(subband); stream++) {
                heard.addIfKnown(cell, neighbour, planned.userId(subband, stream), roster);
            }
        }
        roster.endCell();
    }

    /** Planned users meet far less interference than those whom a cell adds, so link adaptation keeps them apart. */
    @Override
    public boolean formBeams(int subband, LocalView view, Beams beams) {
        int cell = view.cell();
        Decision decision = held.get(cell).decision();
        if (decision == null) {
            return false;
        }
        beamRule.formBeams(view, beams);
        for (int user = view.firstUser(cell); user < view.firstUser(cell) + view.userCount(cell); user++) {
            if (decision.lineup(cell).has(subband, view.userId(user))) {
                beams.markProtected(user);
            }
        }
        context.meter().applied(backhaul.nowNs(), decision.startNs);
        return true;
    }

    @Override
    public void countSilence(int cell) {
        context.meter()
                .applied(backhaul.nowNs(), Objects.requireNonNull(held.get(cell).decision()).startNs);
    }

    private void plan(long startNs) {
        Decision decision = new Decision(startNs, cluster.size(), state.subbands(), state.streams());
        state.refresh();
        try {
            scheduler.schedule(state, decision);
        } catch (InputException e) {
            throw new InputException(
                    "schemes." + label + (e.key().isEmpty() ? "" : "." + e.key()), String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            throw new IllegalStateException(
                    "scheme '" + label + "' failed at " + backhaul.nowNs() / 1e6 + " ms: " + e.getMessage(), e);
        }
        int[] nameBits = nameBits();
        int reached = 0;
        for (int cell = 0; cell < cluster.size(); cell++) {
            Order order = new Order(cell, decision, bitsFor(cell, decision, nameBits));
            Round.Delivery delivery = backhaul.carry(order);
            reached += delivery == Round.Delivery.NEVER ? 0 : 1;
            if (delivery == Round.Delivery.NOW) {
                order.run();
            }
        }
        for (int subband = 0; subband < state.subbands(); subband++) {
            context.meter().round(backhaul.nowNs(), reached, cluster.size());
        }
    }

    /** A cell gets its own part of the plan. If its beams null, it also gets the others' users and silences. */
    private long bitsFor(int receiver, Decision decision, int[] nameBits) {
        long bits = decision.limitBits(receiver, nameBits[receiver])
                + decision.lineup(receiver).bits(nameBits[receiver]);
        for (int cell = 0; cell < cluster.size() && sharesUsers; cell++) {
            bits += cell == receiver ? 0 : decision.lineup(cell).bits(nameBits[cell]) + decision.silenceBits(cell);
        }
        return bits;
    }

    /** Returns, for each cell, the bits that name one of its users or nobody. */
    private int[] nameBits() {
        return IntStream.range(0, cluster.size())
                .map(cell -> BitBuffer.bitsFor(cluster.attachedCount(cell) + 1))
                .toArray();
    }

    /** The wait for one round's reports. Running it ends the wait. */
    private final class Gathering implements Runnable {
        final long startNs = backhaul.nowNs();
        int awaited = cluster.size();
        boolean planned;

        @Override
        public void run() {
            if (!planned) {
                planned = true;
                plan(startNs);
            }
        }
    }

    private final class Report extends Parcel {
        private final Gathering gathering;
        private final List<UserMeasures> users;

        Report(int cell, Gathering gathering, List<UserMeasures> users) {
            from = cell;
            to = COORDINATOR;
            this.gathering = gathering;
            this.users = users;
        }

        /** A bit for each of the cell's users says whether it has data. */
        @Override
        long payloadBits() {
            return Math.max(1, cluster.attachedCount(from))
                    + users.stream().mapToLong(UserMeasures::bits).sum();
        }

        @Override
        long startNs() {
            return gathering.startNs;
        }

        @Override
        public void run() {
            state.take(from, gathering.startNs, users);
            if (--gathering.awaited == 0) {
                gathering.run();
            }
        }
    }

    private final class Order extends Parcel {
        private final Decision decision;
        private final long bits;

        Order(int cell, Decision decision, long bits) {
            from = COORDINATOR;
            to = cell;
            this.decision = decision;
            this.bits = bits;
        }

        @Override
        long payloadBits() {
            return bits;
        }

        @Override
        long startNs() {
            return decision.startNs;
        }

        @Override
        public void run() {
            if (!held.get(to).take(decision, backhaul.nowNs())) {
                context.meter().overtaken(backhaul.nowNs());
            }
        }
    }
}
