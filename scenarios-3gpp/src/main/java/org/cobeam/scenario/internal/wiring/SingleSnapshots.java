package org.cobeam.scenario.internal.wiring;

import java.util.Arrays;
import java.util.List;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SnapshotSolver;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.scenario.spi.settings.Settings;

/** Solves snapshot drops one at a time, by running each scheme's agents. All schemes see the same channels. */
final class SingleSnapshots {
    // Numbers, since hashing a name would take a tenth of the fastest drop.
    private static final long FADING = -1;
    private static final long SOUNDING = -2;
    private static final long SCHEME = -3;

    private final Composition seams;
    private final long seed;
    private final ChannelLayout layout;
    private final List<SnapshotSolver> solvers;
    private List<Cluster> clusters = List.of();
    private double[] truth = new double[0];
    private double[] estimates = new double[0];
    private int[] servingCells = new int[0];
    private long drawnDrop = -1;

    SingleSnapshots(Settings settings, Composition seams, List<SchemeUse> schemes) {
        this.seams = seams;
        seed = settings.seed();
        layout = new ChannelLayout(settings.antennas());
        solvers = schemes.stream()
                .map(scheme -> StandardMac.snapshots(scheme, seams.receivers(), true))
                .toList();
    }

    static long fadingKeyBits(RandomKey dropKey) {
        return dropKey.child(FADING).bits();
    }

    SnapshotMetrics solve(long drop, int scheme, LargeScale links) {
        RandomKey key = RandomKey.of(seed, drop);
        if (drop != drawnDrop) {
            drawnDrop = drop;
            draw(links, key);
        }
        SnapshotSolver solver = solvers.get(scheme);
        solver.solve(
                links,
                clusters,
                truth,
                seams.knowledge().knowsSnapshots() ? truth : estimates,
                key.child(SCHEME).bits());
        double sumRate = 0;
        int setSize = 0;
        boolean[] chosen = solver.chosen();
        for (int user = 0; user < links.users(); user++) {
            sumRate += solver.ratesBpsHz()[user];
            setSize += chosen != null && chosen[user] ? 1 : 0;
        }
        return new SnapshotMetrics(
                sumRate / links.cells(),
                (double) solver.exchangeBits(),
                (double) solver.slowBits(),
                chosen == null ? Double.NaN : setSize,
                (double) solver.mutedUsers() / links.users());
    }

    /** Returns each user's rate in the drop that a scheme solved last. The array is reused. */
    double[] ratesBpsHz(int scheme) {
        return solvers.get(scheme).ratesBpsHz();
    }

    int[] servingCells() {
        return servingCells;
    }

    private void draw(LargeScale links, RandomKey key) {
        boolean estimated = !seams.knowledge().knowsSnapshots();
        if (servingCells.length != links.users()) {
            servingCells = new int[links.users()];
            truth = layout.allocate(links.cells() * links.users());
            estimates = new double[estimated ? truth.length : 0];
        }
        clusters = Cluster.of(links);
        Arrays.setAll(servingCells, links::servingCell);
        seams.channels().drawSnapshot(links, fadingKeyBits(key), truth);
        if (estimated) {
            System.arraycopy(truth, 0, estimates, 0, truth.length);
            seams.knowledge().estimateSnapshot(links, key.child(SOUNDING).bits(), estimates);
        }
    }
}
