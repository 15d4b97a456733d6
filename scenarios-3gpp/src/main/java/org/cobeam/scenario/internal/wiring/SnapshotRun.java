package org.cobeam.scenario.internal.wiring;

import java.util.List;
import java.util.Map;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.SnapshotSink;
import org.cobeam.scenario.spi.settings.Settings;

/** Runs consecutive snapshot drops on one thread: in batches where it can, and one by one where it cannot. */
public final class SnapshotRun {
    private final Settings settings;
    private final DeploymentSource deployments;
    private final SingleSnapshots singles;
    private final BatchedSnapshots batches;
    private final Map<Integer, SnapshotMetrics> messageCosts;
    private final double[] metrics = new double[SnapshotSink.METRICS.size()];

    /**
     * Prepares a run. A batch sends no messages, so its bits are those that the agents really encode in one of its drops.
     *
     * @param messageCosts keeps that drop's metrics by scheme, for all runs of a scenario
     */
    public SnapshotRun(
            Settings settings,
            DeploymentSource deployments,
            Composition seams,
            List<SchemeUse> schemes,
            Map<Integer, SnapshotMetrics> messageCosts) {
        this.settings = settings;
        this.deployments = deployments;
        this.messageCosts = messageCosts;
        singles = new SingleSnapshots(settings, seams, schemes);
        batches = new BatchedSnapshots(schemes, deployments, seams);
    }

    public void run(long firstDrop, int count, SnapshotSink sink) {
        int lanes = batches.lanes();
        LargeScale[] links = new LargeScale[lanes];
        long[] fadingKeys = new long[lanes];
        for (long start = firstDrop; start < firstDrop + count; start += lanes) {
            int used = (int) Math.min(lanes, firstDrop + count - start);
            for (int lane = 0; lane < used; lane++) {
                RandomKey key = RandomKey.of(settings.seed(), start + lane);
                fadingKeys[lane] = SingleSnapshots.fadingKeyBits(key);
                if (links[lane] == null || !deployments.fixed()) {
                    links[lane] = deployments.drop(key);
                    batches.setLinks(lane, links[lane]);
                }
            }
            batches.solve(fadingKeys);
            for (int lane = 0; lane < used; lane++) {
                for (int scheme = 0; scheme < settings.schemes().size(); scheme++) {
                    report(start + lane, scheme, lane, links[lane], sink);
                }
            }
        }
    }

    private void report(long drop, int scheme, int lane, LargeScale links, SnapshotSink sink) {
        if (!batches.hasSolved(scheme, lane)) {
            singles.solve(drop, scheme, links).writeTo(metrics);
            sink.accept(drop, scheme, metrics, singles.ratesBpsHz(scheme), singles.servingCells());
            return;
        }
        SnapshotMetrics cost = messageCosts.get(scheme);
        if (cost == null) {
            cost = singles.solve(drop, scheme, links);
            messageCosts.put(scheme, cost);
        }
        batches.read(scheme, lane, cost).writeTo(metrics);
        sink.accept(drop, scheme, metrics, batches.ratesBpsHz(), batches.servingCells());
    }
}
