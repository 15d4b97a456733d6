package org.cobeam.phy.internal.channel.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cobeam.phy.internal.channel.knots.KnotClock;
import org.cobeam.phy.internal.channel.knots.KnotLayout;
import org.cobeam.phy.internal.channel.knots.KnotReader;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.path.PathLinks;
import org.jspecify.annotations.Nullable;

/** The true channels of a drop, read from blocks of knots. A block is worked out when one of its links is first read. */
final class PathField implements ChannelSource, KnotReader.Knots {

    /** Links are gathered in runs of this many floats before they go to a block, whose knots lie far apart in memory. */
    private static final int STAGED_FLOATS = 96;

    /** Unless one link is larger. */
    static final double MOST_STAGED_BYTES = 1e6;

    private final LinkKnots.Setup setup;
    private final PathLinks links;
    private final PathLinks.@Nullable Motion motion;
    private final long keyBits;
    private final BlockStore store;
    private final BlockPlan plan;
    private final int width;
    private final KnotLayout layout;
    private final int staged;

    private final KnotReader reader;
    private final List<float @Nullable [][][]> blockOfGroup;

    private @Nullable LinkKnots maker;
    private float[][][] stage = new float[0][][];
    private long block;

    private long timeNs;

    PathField(LinkKnots.Setup setup, PathLinks links, long keyBits, BlockStore store) {
        this.setup = setup;
        this.links = links;
        this.keyBits = keyBits;
        this.store = store;
        motion = links.motion().orElse(null);
        plan = store.plan();
        width = 2 * setup.antennas().entries();
        layout = new KnotLayout(links.cells(), links.users(), width);
        blockOfGroup = new ArrayList<>(Collections.nCopies(layout.groups(), null));
        reader = new KnotReader(layout, this);
        double linkBytes =
                (double) Float.BYTES * width * plan.knots() * setup.offsetsHz().size();
        staged = (int) Math.max(1, Math.min((double) STAGED_FLOATS / width, MOST_STAGED_BYTES / linkBytes));
        advanceTo(0);
    }

    @Override
    public void advanceTo(long slot) {
        long knot = setup.clock().knotOf(slot);
        if (plan.blockOf(knot) != block) {
            block = plan.blockOf(knot);
            store.reach(block);
            Collections.fill(blockOfGroup, null);
        }
        reader.beginSlot((int) (knot - KnotClock.TAPS_BEFORE - plan.origin(block)));
        setup.clock().weigh(slot, reader.weights);
        timeNs = slot * Math.round(setup.clock().slotS() * 1e9);
    }

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        reader.interpolate(cell, user, subband);
        reader.write(cell, user, amplitude(cell, user), out, at);
    }

    @Override
    public void read(int cell, int[] ids, int from, int to, int subband, double[] out) {
        reader.interpolate(cell, ids, from, to, subband);
        for (int i = from; i < to; i++) {
            reader.write(cell, ids[i], amplitude(cell, ids[i]), out, i * width);
        }
    }

    @Override
    public void expect(int[] cells, int cellCount, int[] users, int userCount, int subband) {
        reader.prepare(cells, cellCount, users, userCount, subband);
    }

    private double amplitude(int cell, int user) {
        return Math.sqrt(motion == null ? links.meanSnr(cell, user) : motion.glidingSnr(cell, user, timeNs));
    }

    @Override
    public float[][] of(int group, int subband) {
        float[][][] knots = blockOfGroup.get(group);
        if (knots == null) {
            knots = store.open(block, group).fill(() -> make(group));
            blockOfGroup.set(group, knots);
        }
        return knots[subband];
    }

    /** A block shares its first knots with the one before, if that is still there, and may take over its other arrays. */
    private float[][][] make(int group) {
        if (maker == null) {
            maker = new LinkKnots(setup, links, keyBits, plan.knots(), true);
            stage = new float[setup.offsetsHz().size()][plan.knots()][staged * width];
        }
        float[][][] before = store.find(block - 1, group);
        int shared = before == null ? 0 : BlockPlan.OVERLAP;
        float[][][] knots = new float[setup.offsetsHz().size()][plan.knots()][];
        for (int subband = 0; subband < knots.length; subband++) {
            for (int knot = 0; knot < plan.knots(); knot++) {
                knots[subband][knot] = before != null && (knot < shared || plan.overwrites())
                        ? before[subband][(plan.intervals() + knot) % plan.knots()]
                        : layout.allocate(group);
            }
        }
        int cells = layout.cellsIn(group);
        int places = cells * links.users();
        for (int first = 0; first < places; first += staged) {
            int count = Math.min(staged, places - first);
            for (int place = first; place < first + count; place++) {
                int cell = layout.firstCell(group) + place % cells;
                maker.fill(cell, place / cells, plan.origin(block), shared, stage, (place - first) * width);
            }
            for (int subband = 0; subband < knots.length; subband++) {
                for (int knot = shared; knot < plan.knots(); knot++) {
                    System.arraycopy(stage[subband][knot], 0, knots[subband][knot], first * width, count * width);
                    Arrays.fill(stage[subband][knot], 0);
                }
            }
        }
        return knots;
    }
}
