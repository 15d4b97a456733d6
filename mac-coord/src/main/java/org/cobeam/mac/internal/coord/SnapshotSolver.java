package org.cobeam.mac.internal.coord;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Choice;
import org.cobeam.mac.Agent;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.phy.internal.CellView;
import org.cobeam.phy.internal.Cluster;
import org.cobeam.phy.internal.LargeScale;
import org.cobeam.phy.internal.RateCurve;
import org.cobeam.phy.internal.Roster;
import org.cobeam.phy.internal.beam.CellBeams;
import org.cobeam.phy.internal.beam.Reception;
import org.jspecify.annotations.Nullable;

/** Runs a scheme on one set of channels, over a backhaul without delay or loss, and serves every user at once. */
public final class SnapshotSolver {
    private final Scheme scheme;
    private final String label;
    private final Supplier<Agent> agents;
    private final CellView.Terms terms;
    private final CellBeams cellBeams;
    private final Round.Courier counter = new BitCounter();
    private final List<Round> rounds = new ArrayList<>();
    private Reception reception;
    // Users in the order of service: by cluster, then by cell.
    private int[] userIds = new int[0];
    private double[] block = new double[0];
    private double[] beams = new double[0];
    private double[] ratesBpsHz = new double[0];
    private boolean[] chosen = new boolean[0];
    private long exchangeBits;
    private long slowBits;
    private int mutedUsers;

    public SnapshotSolver(Choice<Scheme> choice, SchemeSetup setup, boolean meanSnrKnown) {
        scheme = choice.create();
        label = choice.label();
        agents = scheme.agents(setup);
        terms = new CellView.Terms(setup.antennas(), RateCurve.SHANNON, false, meanSnrKnown);
        cellBeams = new CellBeams(setup.antennas());
        reception = new Reception(setup.antennas(), 0);
    }

    /**
     * Forms all beams and computes the rates.
     *
     * @param truth the channels over noise, [cell][user][antenna]
     * @param known what cells know of them; may be the same array
     */
    public void solve(LargeScale links, List<Cluster> clusters, double[] truth, double[] known, long keyBits) {
        int users = links.users();
        int width = 2 * terms.antennas();
        resize(users);
        exchangeBits = 0;
        slowBits = 0;
        mutedUsers = 0;
        for (int i = 0, first = 0; i < clusters.size(); i++) {
            Roster roster = enrol(i, clusters.get(i), links, RandomKey.derive(keyBits, i));
            for (int user = 0; user < roster.users(); user++) {
                userIds[first++] = roster.userId(user);
            }
        }
        reception.reset(users);
        for (int i = 0, first = 0; i < clusters.size(); i++) {
            Round round = rounds.get(i);
            Cluster cluster = clusters.get(i);
            Roster roster = round.roster(0);
            for (int cell = 0; cell < cluster.size(); cell++) {
                gather(known, cluster.cellId(cell), first, roster.users());
                round.view(0, cell).load(cell, block, first * width);
            }
            round.setLive(0, roster.users() > 0);
            round.start();
            for (int cell = 0; cell < cluster.size(); cell++) {
                if (roster.userCount(cell) > 0) {
                    formBeams(round, cell);
                    gather(truth, cluster.cellId(cell), 0, users);
                    reception.add(block, 0, cellBeams, first + roster.firstUser(cell), scheme instanceof DirtyPaper);
                }
            }
            first += roster.users();
        }
        for (int user = 0; user < users; user++) {
            ratesBpsHz[userIds[user]] = RateCurve.shannon(reception.sinr(user));
        }
    }

    /** Returns each user's rate. The array is reused. */
    public double[] ratesBpsHz() {
        return ratesBpsHz;
    }

    /** Returns the beams, [user][antenna]. The array is reused. */
    public double[] beams() {
        return beams;
    }

    /** Returns which users are in the decision's set, or null if the scheme chooses none. The array is reused. */
    public boolean @Nullable [] chosen() {
        return scheme.choosesUsers() ? chosen : null;
    }

    public long exchangeBits() {
        return exchangeBits;
    }

    public long slowBits() {
        return slowBits;
    }

    public int mutedUsers() {
        return mutedUsers;
    }

    private void resize(int users) {
        if (userIds.length != users) {
            userIds = new int[users];
            block = new double[users * 2 * terms.antennas()];
            beams = new double[block.length];
            ratesBpsHz = new double[users];
            chosen = new boolean[users];
            reception = new Reception(terms.antennas(), users);
            rounds.clear();
        }
    }

    private Roster enrol(int index, Cluster cluster, LargeScale links, long keyBits) {
        if (index == rounds.size()) {
            rounds.add(new Round(cluster, 1, links.users(), terms, agents, counter));
        } else if (rounds.get(index).roster(0).cluster().size() != cluster.size()) {
            rounds.set(index, new Round(cluster, 1, links.users(), terms, agents, counter));
        }
        Roster roster = rounds.get(index).roster(0);
        roster.moveTo(cluster);
        roster.clear(keyBits);
        int streams = 0;
        for (int cell = 0; cell < cluster.size(); cell++) {
            for (int user = 0; user < links.users(); user++) {
                if (links.servingCell(user) == cluster.cellId(cell)) {
                    roster.add(user, 1);
                }
            }
            roster.endCell();
            streams = Math.max(streams, roster.userCount(cell));
        }
        slowBits += scheme.slowBits(new ClusterShape(cluster.size(), terms.antennas(), streams));
        return roster;
    }

    private void gather(double[] channels, int cellId, int first, int count) {
        int width = 2 * terms.antennas();
        for (int user = first; user < first + count; user++) {
            System.arraycopy(channels, (cellId * userIds.length + userIds[user]) * width, block, user * width, width);
        }
    }

    private void formBeams(Round round, int cell) {
        if (!round.hasDecided(0, cell)) {
            throw new IllegalStateException(
                    "scheme '" + label + "' did not decide in cell " + cell + ", though every message arrived");
        }
        CellView view = round.view(0, cell);
        Agent agent = round.agent(0, cell);
        cellBeams.reset(view);
        agent.formBeams(view, cellBeams);
        cellBeams.checkBudget(label);
        for (int stream = 0; stream < cellBeams.streams(); stream++) {
            int user = view.firstUser(cell) + stream;
            cellBeams.copy(stream, beams, view.userId(user) * 2 * terms.antennas());
            chosen[view.userId(user)] = agent.chose(user);
            mutedUsers += cellBeams.power(stream) == 0 ? 1 : 0;
        }
    }

    private final class BitCounter implements Round.Courier {
        @Override
        public Round.Delivery carry(Envelope envelope) {
            exchangeBits += envelope.to == envelope.from ? 0 : envelope.payloadBits();
            return Round.Delivery.NOW;
        }

        @Override
        public void decided(Round round, int subband, int cell) {}

        @Override
        public void settled(Round round) {}
    }
}
