package org.cobeam.scenario.spi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobeam.config.spi.Fragments;
import org.cobeam.config.spi.plugin.Contribution;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Choice;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.mac.spi.SnapshotSolver;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.internal.wiring.Checks;
import org.jspecify.annotations.Nullable;

/** Runs a scheme on the user's own channels, with all cells in one cluster. */
public final class BeamSolver {
    /** Beyond this |h|² over the noise, or 300 dB, doubles and the messages' floats run out of range. */
    private static final double LARGEST_SNR = 1e30;

    private final SchemeUse scheme;
    private final double noise;
    private final long seed;
    private final ReceiverModel receivers;
    private final double[] meanSnrs;
    private final double[] scaled;
    private final ChannelSource source;
    private final GainTable links;
    private final List<Cluster> clusters;
    private final Map<Boolean, SnapshotSolver> solversByGainsKnown = new HashMap<>();

    /** Reads a scheme for a solver, and refuses plugins that replace a seam, since a solver has none. */
    public static Choice<Scheme> scheme(String yaml, Offers offers) {
        if (!offers.replacers().isEmpty()) {
            throw new InputException("a plugin replaces the "
                    + Contribution.seamsOf(offers.replacers().get(0)).get(0)
                    + ", which beams for your own channels would ignore; seams apply to `run` and `rates`");
        }
        return Fragments.choice(Scheme.class, yaml, offers);
    }

    /** Takes users in the order of their cells, equally many in each. */
    public BeamSolver(Choice<Scheme> scheme, int cells, int users, int antennas, double noise, long seed) {
        this(scheme, cells, evenlyServed(cells, users, antennas), antennas, noise, seed);
    }

    /** Takes each user's cell. A cell may have any number of users, or none. */
    public BeamSolver(Choice<Scheme> scheme, int cells, int[] serving, int antennas, double noise, long seed) {
        if (!(noise > 0 && noise < Double.POSITIVE_INFINITY)) {
            throw new InputException("the noise power must be positive and finite, not " + noise);
        }
        int mostUsers = IntStream.of(loads(cells, serving)).max().orElseThrow();
        try {
            Checks.suitsSnapshots(scheme, scheme.type());
            Checks.scheme(scheme, new ClusterShape(cells, antennas, mostUsers), scheme.type());
        } catch (InputException e) {
            throw new InputException(e.key() + ": " + e.getMessage());
        }
        this.scheme = new SchemeUse(scheme, new SharedTables(antennas));
        this.noise = noise;
        this.seed = seed;
        receivers = StandardPhy.receivers(antennas);
        meanSnrs = new double[cells * serving.length];
        scaled = new double[ChannelLayout.width(antennas) * meanSnrs.length];
        source = new FixedChannels(scaled, serving.length, new ChannelLayout(antennas));
        links = new GainTable(cells, serving.clone(), meanSnrs);
        clusters = Cluster.of(links);
    }

    /** Returns the cells of users who come in the order of their cells, equally many in each. */
    public static int[] evenlyServed(int cells, int users, int antennas) {
        if (cells < 1 || users < cells || users % cells != 0 || antennas < 1) {
            throw new InputException("channels need the same number of users in each cell, but they have " + cells
                    + " cells, " + users + " users and " + antennas + " antennas");
        }
        return IntStream.range(0, users).map(user -> user / (users / cells)).toArray();
    }

    /** Returns the number of users in each cell. */
    public static int[] loads(int cells, int[] serving) {
        int[] loads = new int[cells];
        IntStream.of(serving).forEach(cell -> loads[cell]++);
        return loads;
    }

    /**
     * Solves one drop.
     *
     * @param channels [cell][user][antenna] as (re, im) pairs
     * @param gains the mean of |h|² for one antenna, [cell][user]; taken as 1 if null
     */
    public BeamSolution solve(long drop, double[] channels, double @Nullable [] gains) {
        Arrays.setAll(meanSnrs, link -> (gains == null ? 1 : gains[link]) / noise);
        Arrays.setAll(scaled, i -> channels[i] / Math.sqrt(noise));
        if (!Arrays.stream(scaled).allMatch(part -> part * part <= LARGEST_SNR)) {
            throw new InputException(
                    "drop " + drop + " has a channel more than 300 dB above the noise; check the units of both");
        }
        SnapshotSolver solver = solversByGainsKnown.computeIfAbsent(
                gains != null, known -> StandardMac.snapshots(scheme, receivers, known));
        solver.solve(
                links,
                clusters,
                source,
                Knowledge.exact(source),
                RandomKey.of(seed, drop).child("scheme").bits());
        boolean[] chosen = solver.chosen();
        List<Integer> set = chosen == null
                ? null
                : IntStream.range(0, chosen.length)
                        .filter(user -> chosen[user])
                        .boxed()
                        .toList();
        return new BeamSolution(set, solver.beams().clone(), solver.ratesBpsHz().clone(), solver.exchangeBits());
    }
}
