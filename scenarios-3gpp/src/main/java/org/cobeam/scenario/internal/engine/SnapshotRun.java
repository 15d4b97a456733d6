package org.cobeam.scenario.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.mac.internal.coord.SnapshotSolver;
import org.cobeam.phy.internal.Cluster;
import org.cobeam.phy.internal.LargeScale;
import org.cobeam.phy.internal.channel.AntennaArray;
import org.cobeam.phy.internal.channel.Estimator;
import org.cobeam.phy.internal.channel.SnapshotFading;
import org.cobeam.scenario.internal.Settings;
import org.cobeam.scenario.internal.geometry.DeploymentSource;
import org.jspecify.annotations.Nullable;

/** Runs consecutive snapshot drops on one thread. All schemes see the same placement and channels. */
final class SnapshotRun {
    private final Settings settings;
    private final DeploymentSource deployments;
    private final SnapshotFading fading;
    private final @Nullable Estimator estimator;
    private final List<SnapshotSolver> solvers;
    private final double[] metrics = new double[SnapshotSink.METRICS.size()];
    private double[] truth = new double[0];
    private double[] known = new double[0];
    private int[] servingCells = new int[0];

    SnapshotRun(Settings settings, DeploymentSource deployments, SchemeSetup setup) {
        this.settings = settings;
        this.deployments = deployments;
        fading = new SnapshotFading(new AntennaArray(settings.antennas(), settings.channel()));
        estimator = settings.knowledge().estimator(settings.antennas());
        solvers = settings.schemes().stream()
                .map(scheme -> new SnapshotSolver(scheme, setup, true))
                .toList();
    }

    void run(long firstDrop, int count, SnapshotSink sink) {
        for (long drop = firstDrop; drop < firstDrop + count; drop++) {
            RandomKey key = RandomKey.of(settings.seed(), drop);
            LargeScale links = deployments.drop(key);
            List<Cluster> clusters = Cluster.of(links);
            draw(links, key);
            for (int scheme = 0; scheme < solvers.size(); scheme++) {
                SnapshotSolver solver = solvers.get(scheme);
                solver.solve(links, clusters, truth, known, key.child("scheme").bits());
                measure(solver, links);
                sink.accept(drop, scheme, metrics, solver.ratesBpsHz(), servingCells);
            }
        }
    }

    private void draw(LargeScale links, RandomKey key) {
        int width = 2 * settings.antennas();
        if (servingCells.length != links.users()) {
            servingCells = new int[links.users()];
            truth = new double[Math.multiplyExact(links.cells() * links.users(), width)];
            known = estimator == null ? truth : new double[truth.length];
        }
        Arrays.setAll(servingCells, links::servingCell);
        fading.draw(links, key.child("fast fading").bits(), truth);
        if (estimator != null) {
            System.arraycopy(truth, 0, known, 0, truth.length);
            long soundingBits = key.child("sounding").bits();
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
