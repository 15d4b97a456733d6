package org.cobeam.scenario.internal.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Choice;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.internal.coord.SharedTables;
import org.cobeam.mac.internal.coord.SnapshotSolver;
import org.cobeam.phy.internal.Cluster;
import org.cobeam.phy.internal.GainTable;
import org.jspecify.annotations.Nullable;

/** Runs a scheme on the user's own channels: one cluster, with the same number of users in each cell. */
public final class BeamSolver {
    /** Beyond this |h|² over the noise, or 300 dB, doubles and the messages' floats run out of range. */
    private static final double LARGEST_SNR = 1e30;

    private final Choice<Scheme> scheme;
    private final double noise;
    private final long seed;
    private final SharedTables tables;
    private final double[] meanSnrs;
    private final double[] scaled;
    private final GainTable links;
    private final List<Cluster> clusters;
    private final Map<Boolean, SnapshotSolver> solversByGainsKnown = new HashMap<>();

    public BeamSolver(Choice<Scheme> scheme, int cells, int users, int antennas, double noise, long seed) {
        if (!(noise > 0 && noise < Double.POSITIVE_INFINITY)) {
            throw new InputException("the noise power must be positive and finite, not " + noise);
        }
        if (cells < 1 || users < cells || users % cells != 0 || antennas < 1) {
            throw new InputException("channels need the same number of users in each cell, but they have " + cells
                    + " cells, " + users + " users and " + antennas + " antennas");
        }
        try {
            scheme.create().check(new ClusterShape(cells, antennas, users / cells));
        } catch (InputException e) {
            throw new InputException(scheme.type() + (e.key().isEmpty() ? "" : ": " + e.key()) + ": " + e.getMessage());
        }
        this.scheme = scheme;
        this.noise = noise;
        this.seed = seed;
        tables = new SharedTables(antennas);
        meanSnrs = new double[cells * users];
        scaled = new double[2 * antennas * meanSnrs.length];
        links = new GainTable(cells, users, meanSnrs);
        clusters = Cluster.of(links);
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
        SnapshotSolver solver =
                solversByGainsKnown.computeIfAbsent(gains != null, known -> new SnapshotSolver(scheme, tables, known));
        solver.solve(
                links,
                clusters,
                scaled,
                scaled,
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
