package org.cobeam.scenario.internal.wiring;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SnapshotBatch;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.scenario.spi.drop.DeploymentSource;

/** Solves many snapshot drops at once, for those schemes and scenarios that have a {@link SnapshotBatch}. */
final class BatchedSnapshots {
    private final Map<Integer, SnapshotBatch> batches = new TreeMap<>();
    private final double[] ratesBpsHz;
    private final int[] servingCells;

    BatchedSnapshots(List<SchemeUse> schemes, DeploymentSource deployments, Composition seams) {
        int cells = deployments.cells();
        boolean plain = seams.radio().channels().isPlainRayleigh()
                && seams.radio().knowledge().knowsSnapshots()
                && seams.radio().receivers().isPlain()
                && !seams.radio().announced()
                && deployments.users() == cells
                && deployments.largestCluster() == cells;
        for (int scheme = 0; scheme < schemes.size() && plain; scheme++) {
            int index = scheme;
            StandardMac.batch(
                            schemes.get(scheme).choice().create(),
                            cells,
                            schemes.get(scheme).setup())
                    .ifPresent(batch -> batches.put(index, batch));
        }
        ratesBpsHz = new double[cells];
        servingCells = IntStream.range(0, cells).toArray();
    }

    /** Returns how many drops to solve at once. */
    int lanes() {
        return batches.isEmpty() ? 1 : SnapshotBatch.LANES;
    }

    void setLinks(int lane, LargeScale links) {
        batches.values().forEach(batch -> batch.setLinks(lane, links));
    }

    void solve(long[] fadingKeyBits) {
        batches.values().forEach(batch -> batch.solve(fadingKeyBits));
    }

    boolean hasSolved(int scheme, int lane) {
        SnapshotBatch batch = batches.get(scheme);
        return batch != null && batch.isTrusted(lane);
    }

    /** Returns a solved lane's metrics, with the bits of {@code messageCost}, and fills {@link #ratesBpsHz()}. */
    SnapshotMetrics read(int scheme, int lane, SnapshotMetrics messageCost) {
        SnapshotBatch batch = Objects.requireNonNull(batches.get(scheme));
        double sumRate = 0;
        for (int user = 0; user < ratesBpsHz.length; user++) {
            ratesBpsHz[user] = RateCurve.shannon(batch.sinr(lane, user));
            sumRate += ratesBpsHz[user];
        }
        return new SnapshotMetrics(
                sumRate / ratesBpsHz.length,
                messageCost.exchangeBits(),
                messageCost.slowExchangeBits(),
                batch.setSize(lane),
                batch.mutedShare(lane));
    }

    double[] ratesBpsHz() {
        return ratesBpsHz;
    }

    int[] servingCells() {
        return servingCells;
    }
}
