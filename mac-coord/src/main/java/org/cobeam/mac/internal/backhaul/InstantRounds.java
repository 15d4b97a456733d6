package org.cobeam.mac.internal.backhaul;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Choice;
import org.cobeam.mac.Agent;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.NeighbourNeeds;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.mac.spi.DirtyPaper;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SnapshotSolver;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.jspecify.annotations.Nullable;

/** Solves snapshots by running the same rounds as the packet level does, with every message delivered at once. */
public final class InstantRounds implements SnapshotSolver {
    private final Scheme scheme;
    private final String label;
    private final Supplier<Agent> agents;
    private final CellView.Terms terms;
    private final ChannelLayout layout;
    private final @Nullable NeighbourNeeds announced;
    private final CellBeams cellBeams;
    private final Round.Courier counter = new BitCounter();
    private final List<Round> rounds = new ArrayList<>();
    private final ReceiverModel receivers;
    private Receiver reception;
    // Users in the order of service: by cluster, then by cell.
    private int[] userIds = new int[0];
    private double[] block = new double[0];
    private double[] beams = new double[0];
    private double[] ratesBpsHz = new double[0];
    private boolean[] chosen = new boolean[0];
    private long exchangeBits;
    private long slowBits;
    private int mutedUsers;

    public InstantRounds(
            SchemeUse use, ReceiverModel receivers, int userAntennas, boolean meanSnrKnown, boolean announces) {
        this.receivers = receivers;
        Choice<Scheme> choice = use.choice();
        SchemeSetup setup = use.setup();
        scheme = choice.create();
        label = choice.label();
        agents = scheme.agents(setup);
        layout = new ChannelLayout(setup.antennas(), userAntennas);
        announced = announces ? Announcements.of(scheme) : null;
        terms = new CellView.Terms(
                setup.antennas(), RateCurve.SHANNON, false, meanSnrKnown && announced != NeighbourNeeds.USERS);
        cellBeams = new CellBeams(setup.antennas());
        reception = receivers.open(0);
    }

    @Override
    public void solve(LargeScale links, List<Cluster> clusters, ChannelSource truth, Knowledge known, long keyBits) {
        int users = links.users();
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
        reception.reset(users, RandomKey.derive(keyBits, -1));
        for (int i = 0, first = 0; i < clusters.size(); i++) {
            Round round = rounds.get(i);
            Cluster cluster = clusters.get(i);
            Roster roster = round.roster(0);
            for (int cell = 0; cell < cluster.size(); cell++) {
                round.view(0, cell).load(cell, known, 0);
            }
            round.setLive(0, roster.users() > 0);
            round.start();
            for (int cell = 0; cell < cluster.size(); cell++) {
                if (roster.userCount(cell) > 0) {
                    formBeams(
                            round,
                            cell,
                            announced == NeighbourNeeds.NOTHING
                                    ? ownUsersOnly(roster, cell, known)
                                    : round.view(0, cell));
                    truth.read(cluster.cellId(cell), userIds, 0, users, 0, block);
                    reception.add(block, cellBeams, first + roster.firstUser(cell), scheme instanceof DirtyPaper);
                }
            }
            first += roster.users();
        }
        for (int user = 0; user < users; user++) {
            ratesBpsHz[userIds[user]] = RateCurve.shannon(reception.sinr(user));
        }
    }

    @Override
    public double[] ratesBpsHz() {
        return ratesBpsHz;
    }

    @Override
    public double[] beams() {
        return beams;
    }

    @Override
    public boolean @Nullable [] chosen() {
        return scheme.choosesUsers() ? chosen : null;
    }

    @Override
    public long exchangeBits() {
        return exchangeBits;
    }

    @Override
    public long slowBits() {
        return slowBits;
    }

    @Override
    public int mutedUsers() {
        return mutedUsers;
    }

    private void resize(int users) {
        if (userIds.length != users) {
            userIds = new int[users];
            block = layout.allocateLinks(users);
            beams = layout.allocate(users);
            ratesBpsHz = new double[users];
            chosen = new boolean[users];
            reception = receivers.open(users);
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
        slowBits += announced == null
                ? scheme.slowBits(new ClusterShape(cluster.size(), terms.antennas(), streams))
                : announce(roster, announced);
        return roster;
    }

    /** A snapshot serves everyone, so all there is to announce is each user's profile, once. Returns its bits. */
    private static long announce(Roster roster, NeighbourNeeds needs) {
        if (needs == NeighbourNeeds.NOTHING) {
            return 0;
        }
        Cluster cluster = roster.cluster();
        ProfileTable profiles = new ProfileTable(cluster.links().users());
        for (int user = 0; user < roster.users(); user++) {
            profiles.put(new UserProfile(cluster, roster.userId(user), needs, 0, 0));
        }
        roster.setGains(profiles);
        return (long) roster.users() * (cluster.size() - 1) * UserProfile.bits(cluster, needs);
    }

    private CellView ownUsersOnly(Roster all, int cell, Knowledge known) {
        Roster own = new Roster(all.cluster(), all.userCount(cell));
        own.clear(all.randomKeyBits());
        for (int other = 0; other < all.cluster().size(); other++) {
            for (int user = all.firstUser(cell); other == cell && user < all.firstUser(cell + 1); user++) {
                own.add(all.userId(user), 1);
            }
            own.endCell();
        }
        CellView view = new CellView(terms, own);
        view.load(cell, known, 0);
        return view;
    }

    private void formBeams(Round round, int cell, CellView view) {
        if (!round.hasDecided(0, cell)) {
            throw new IllegalStateException(
                    "scheme '" + label + "' did not decide in cell " + cell + ", though every message arrived");
        }
        Agent agent = round.agent(0, cell);
        cellBeams.reset(view);
        agent.formBeams(view, cellBeams);
        cellBeams.checkBudget(label);
        for (int stream = 0; stream < cellBeams.streams(); stream++) {
            int user = view.firstUser(cell) + stream;
            cellBeams.copy(stream, beams, view.userId(user) * ChannelLayout.width(terms.antennas()));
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
