package org.cobeam.phy.internal.channel.paths;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.phy.internal.channel.knots.KnotClock;
import org.cobeam.phy.internal.channel.knots.KnotLayout;
import org.cobeam.phy.internal.channel.knots.KnotReader;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.path.PathLinks;
import org.jspecify.annotations.Nullable;

/** The true channels of a drop, read from blocks of knots. */
final class PathField implements ChannelSource, KnotReader.Knots {

    private final LinkKnots.Setup setup;
    private final PathLinks links;
    private final PathLinks.@Nullable Motion motion;
    private final long keyBits;
    private final BlockStore store;
    private final BlockPlan plan;
    private final int width;
    private final KnotLayout layout;

    private final KnotReader reader;
    private final List<@Nullable Block> blockOfGroup;
    private final BitSet tracedCells = new BitSet();
    private int untracedCells;

    private @Nullable BlockTracer tracer;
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
        untracedCells = links.cells();
        advanceTo(0);
    }

    @Override
    public void advanceTo(long slot) {
        long knot = setup.clock().knotOf(slot);
        if (plan.blockOf(knot) != block) {
            block = plan.blockOf(knot);
            store.reach(block);
            Collections.fill(blockOfGroup, null);
            tracedCells.clear();
            untracedCells = links.cells();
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
        return blockOf(group).knots[subband];
    }

    @Override
    public boolean areFresh() {
        return untracedCells == 0;
    }

    @Override
    public void refresh(int cell, int user) {
        if (!tracedCells.get(cell)) {
            trace(cell);
        }
    }

    /** Traces a cell, and those of its group that have users: they will be read too, and together they take less time. */
    private void trace(int cell) {
        int group = layout.groupOf(cell);
        int first = layout.firstCell(group);
        BitSet cells = new BitSet();
        cells.set(cell);
        IntStream.range(0, links.users())
                .map(links::servingCell)
                .filter(serving -> serving >= first && serving < first + layout.cellsIn(group))
                .forEach(cells::set);
        if (tracer == null) {
            tracer = new BlockTracer(setup, links, keyBits, layout, plan.knots());
        }
        blockOf(group).trace(cells, plan.origin(block), tracer);
        tracedCells.or(cells);
        untracedCells = links.cells() - tracedCells.cardinality();
    }

    private Block blockOf(int group) {
        Block found = blockOfGroup.get(group);
        if (found == null) {
            found = store.open(block, group, layout, setup.offsetsHz().size());
            blockOfGroup.set(group, found);
        }
        return found;
    }
}
