package org.cobeam.phy.internal.channel.paths;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.internal.channel.knots.KnotClock;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.DropChannels;
import org.cobeam.phy.spi.path.PathLinks;

/** Channels that are sums of paths, seen through the arrays at each subband's centre. */
public final class PathChannels implements ChannelModel {
    private static final long ENDLESS_SLOTS = 1L << 50;

    private final LinkKnots.Setup setup;
    private final LinkKnots.Setup atCarrier;
    private final Function<LargeScale, PathLinks> pathsOf;

    /** Users go at {@code speedMps}. {@code pathsOf} finds the paths of a drop. */
    public PathChannels(Carrier carrier, Antennas antennas, double speedMps, Function<LargeScale, PathLinks> pathsOf) {
        this.pathsOf = pathsOf;
        KnotClock clock = KnotClock.of(carrier.dopplerHz(speedMps), carrier.slotNs() * 1e-9);
        List<Double> offsetsHz = IntStream.range(0, carrier.subbands())
                .mapToObj(carrier::subbandOffsetHz)
                .toList();
        setup = new LinkKnots.Setup(antennas, clock, offsetsHz, carrier.wavelengthM(), speedMps);
        atCarrier = new LinkKnots.Setup(antennas, clock, List.of(0.0), carrier.wavelengthM(), speedMps);
    }

    @Override
    public ChannelSource open(LargeScale links, RandomKey key) {
        return share(key, links.cells() * links.users(), ENDLESS_SLOTS, 1, 2)
                .forScheme(links)
                .get();
    }

    @Override
    public DropChannels share(RandomKey key, int linkCount, long slots, int schemes, int sourcesOfScheme) {
        BlockPlan plan = BlockPlan.of(setup.clock(), linkCount, knotBytes(), slots, schemes, sourcesOfScheme);
        BlockStore common = new BlockStore(plan);
        return links -> {
            BlockStore store = plan.keepAll() ? common : new BlockStore(plan);
            PathLinks paths = pathsOf.apply(links);
            return () -> new PathField(setup, paths, key.bits(), plan.overwrites() ? new BlockStore(plan) : store);
        };
    }

    /** A snapshot is the channel at the carrier's own frequency, at time 0. */
    @Override
    public void drawSnapshot(LargeScale links, long keyBits, double[] out) {
        LinkKnots maker = new LinkKnots(atCarrier, pathsOf.apply(links), keyBits, 1, false);
        float[] values = new float[2 * setup.antennas().entries()];
        float[][][] block = {{values}};
        int at = 0;
        for (int cell = 0; cell < links.cells(); cell++) {
            for (int user = 0; user < links.users(); user++) {
                Arrays.fill(values, 0);
                maker.fill(cell, user, 0, 0, block, 0);
                double amplitude = Math.sqrt(links.meanSnr(cell, user));
                for (float value : values) {
                    out[at++] = amplitude * value;
                }
            }
        }
    }

    @Override
    public long bytesPerLink() {
        return KnotClock.TAPS * knotBytes();
    }

    @Override
    public double bytes(double links, long slots, int schemes, int sourcesOfScheme) {
        BlockPlan plan = BlockPlan.of(setup.clock(), links, knotBytes(), slots, schemes, sourcesOfScheme);
        // Each source holds one subband of the present slot, sums one link's subbands and taps, and stages some links.
        double linkBytes = (double) plan.knots() * knotBytes();
        double tapBytes = PathSum.GROUP * linkBytes / setup.offsetsHz().size();
        double presentBytes = links * knotBytes() / setup.offsetsHz().size();
        return plan.bytes()
                + sourcesOfScheme * (presentBytes + 2 * linkBytes + tapBytes + BlockTracer.MOST_STAGED_BYTES);
    }

    private long knotBytes() {
        return 2L * Float.BYTES * setup.antennas().entries() * setup.offsetsHz().size();
    }
}
