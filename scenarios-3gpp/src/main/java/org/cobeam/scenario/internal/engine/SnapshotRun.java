package org.cobeam.scenario.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.mac.internal.coord.SnapshotSolver;
import org.cobeam.mac.internal.freeset.FreeSetBatch;
import org.cobeam.phy.internal.Cluster;
import org.cobeam.phy.internal.LargeScale;
import org.cobeam.phy.internal.RateCurve;
import org.cobeam.phy.internal.channel.AntennaArray;
import org.cobeam.phy.internal.channel.Estimator;
import org.cobeam.phy.internal.channel.SnapshotFading;
import org.cobeam.scenario.internal.Settings;
import org.cobeam.scenario.internal.geometry.DeploymentSource;
import org.jspecify.annotations.Nullable;

/** Runs consecutive snapshot drops on one thread. All schemes see the same placement and channels. */
final class SnapshotRun {
    // Numbers, since hashing a name would take a tenth of the fastest drop.
    private static final long FADING = -1;
    private static final long SOUNDING = -2;
    private static final long SCHEME = -3;

    private final Settings settings;
    private final DeploymentSource deployments;
    private final SnapshotFading fading;
    private final @Nullable Estimator estimator;
    private final List<SnapshotSolver> solvers;
    private final @Nullable FreeSetBatch[] batches;
    private final Map<Integer, double[]> messageMetrics;
    private final double[][] batchMetrics;
    private final double[] batchRatesBpsHz;
    private final int[] cellNumbers;
    private final double[] metrics = new double[SnapshotSink.METRICS.size()];
    private double[] truth = new double[0];
    private double[] known = new double[0];
    private int[] servingCells = new int[0];

    /** {@code messageMetrics} keeps, for all blocks, the metrics of one drop of each batched scheme as its agents ran it. */
    SnapshotRun(
            Settings settings, DeploymentSource deployments, SchemeSetup setup, Map<Integer, double[]> messageMetrics) {
        this.messageMetrics = messageMetrics;
        this.settings = settings;
        this.deployments = deployments;
        AntennaArray array = new AntennaArray(settings.antennas(), settings.channel());
        fading = new SnapshotFading(array);
        estimator = settings.knowledge().estimator(settings.antennas());
        solvers = settings.schemes().stream()
                .map(scheme -> new SnapshotSolver(scheme, setup, true))
                .toList();
        int cells = deployments.cells();
        boolean plain = array.isPlain()
                && estimator == null
                && deployments.users() == cells
                && deployments.largestCluster() == cells;
        batches = new FreeSetBatch[solvers.size()];
        for (int scheme = 0; scheme < batches.length && plain; scheme++) {
            batches[scheme] = FreeSetBatch.of(settings.schemes().get(scheme).create(), cells, settings.antennas());
        }
        batchMetrics = new double[batches.length][];
        Arrays.setAll(
                batchMetrics,
                scheme -> messageMetrics.getOrDefault(scheme, new double[0]).clone());
        batchRatesBpsHz = new double[cells];
        cellNumbers = IntStream.range(0, cells).toArray();
    }

    void run(long firstDrop, int count, SnapshotSink sink) {
        int lanes = Arrays.stream(batches).anyMatch(Objects::nonNull) ? FreeSetBatch.LANES : 1;
        LargeScale[] links = new LargeScale[lanes];
        long[] fadingKeys = new long[lanes];
        for (long start = firstDrop; start < firstDrop + count; start += lanes) {
            int used = (int) Math.min(lanes, firstDrop + count - start);
            for (int lane = 0; lane < used; lane++) {
                RandomKey key = RandomKey.of(settings.seed(), start + lane);
                fadingKeys[lane] = key.child(FADING).bits();
                if (links[lane] == null || !deployments.fixed()) {
                    links[lane] = deployments.drop(key);
                    for (FreeSetBatch batch : batches) {
                        if (batch != null) {
                            batch.setLinks(lane, links[lane]);
                        }
                    }
                }
            }
            for (FreeSetBatch batch : batches) {
                if (batch != null) {
                    batch.solve(fadingKeys);
                }
            }
            for (int lane = 0; lane < used; lane++) {
                finish(start + lane, lane, links[lane], sink);
            }
        }
    }

    private void finish(long drop, int lane, LargeScale links, SnapshotSink sink) {
        List<Cluster> clusters = null;
        for (int scheme = 0; scheme < batches.length; scheme++) {
            FreeSetBatch batch = batches[scheme];
            boolean batched = batch != null && batch.isTrusted(lane);
            // A batch sends no messages, so its bits are those that the agents really encode in one of its drops.
            if (!batched || batchMetrics[scheme].length == 0) {
                RandomKey key = RandomKey.of(settings.seed(), drop);
                if (clusters == null) {
                    clusters = Cluster.of(links);
                    draw(links, key);
                }
                solvers.get(scheme)
                        .solve(links, clusters, truth, known, key.child(SCHEME).bits());
                measure(solvers.get(scheme), links);
                if (!batched) {
                    sink.accept(drop, scheme, metrics, solvers.get(scheme).ratesBpsHz(), servingCells);
                    continue;
                }
                batchMetrics[scheme] = metrics.clone();
                messageMetrics.put(scheme, metrics.clone());
            }
            report(Objects.requireNonNull(batch), lane, batchMetrics[scheme]);
            sink.accept(drop, scheme, batchMetrics[scheme], batchRatesBpsHz, cellNumbers);
        }
    }

    private void report(FreeSetBatch batch, int lane, double[] out) {
        double sumRate = 0;
        for (int user = 0; user < batchRatesBpsHz.length; user++) {
            batchRatesBpsHz[user] = RateCurve.shannon(batch.sinr(lane, user));
            sumRate += batchRatesBpsHz[user];
        }
        out[0] = sumRate / batchRatesBpsHz.length;
        out[3] = batch.setSize(lane);
        out[4] = batch.setSize(lane) == settings.antennas() ? 1 - out[3] / batchRatesBpsHz.length : 0;
    }

    private void draw(LargeScale links, RandomKey key) {
        int width = 2 * settings.antennas();
        if (servingCells.length != links.users()) {
            servingCells = new int[links.users()];
            truth = new double[Math.multiplyExact(links.cells() * links.users(), width)];
            known = estimator == null ? truth : new double[truth.length];
        }
        Arrays.setAll(servingCells, links::servingCell);
        fading.draw(links, key.child(FADING).bits(), truth);
        if (estimator != null) {
            System.arraycopy(truth, 0, known, 0, truth.length);
            long soundingBits = key.child(SOUNDING).bits();
            for (int link = 0; link < links.cells() * links.users(); link++) {
                estimator.estimate(
                        known,
                        link * width,
                        links.meanSnr(link / links.users(), link % links.users()),
                        RandomKey.derive(soundingBits, link));
            }
        }
    }

    private void measure(SnapshotSolver solver, LargeScale links) {
        double sumRate = 0;
        int setSize = 0;
        boolean[] chosen = solver.chosen();
        for (int user = 0; user < links.users(); user++) {
            sumRate += solver.ratesBpsHz()[user];
            setSize += chosen != null && chosen[user] ? 1 : 0;
        }
        metrics[0] = sumRate / links.cells();
        metrics[1] = (double) solver.exchangeBits();
        metrics[2] = (double) solver.slowBits();
        metrics[3] = chosen == null ? Double.NaN : setSize;
        metrics[4] = (double) solver.mutedUsers() / links.users();
    }
}
