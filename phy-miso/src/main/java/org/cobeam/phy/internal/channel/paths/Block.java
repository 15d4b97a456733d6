package org.cobeam.phy.internal.channel.paths;

import java.util.BitSet;
import org.cobeam.phy.internal.channel.knots.KnotLayout;
import org.jspecify.annotations.Nullable;

/** A run of knots for one group of cells. A cell's links are traced only when they are needed, by whichever source comes first. */
final class Block {
    /** [subband][knot], in the order of {@link KnotLayout}. The links of a cell that is not yet traced hold anything. */
    final float[][][] knots;

    /** The cells whose first knots came with the arrays of the block before. */
    private final BitSet inherited;

    private final BitSet traced = new BitSet();

    /** Shares its first knots with the block before, if that is still there, and may take over its other arrays. */
    Block(BlockPlan plan, KnotLayout layout, int group, int subbands, @Nullable Block before) {
        inherited = before == null ? new BitSet() : before.traced();
        knots = new float[subbands][plan.knots()][];
        for (int subband = 0; subband < subbands; subband++) {
            for (int knot = 0; knot < plan.knots(); knot++) {
                knots[subband][knot] = before != null && (knot < BlockPlan.OVERLAP || plan.overwrites())
                        ? before.knots[subband][(plan.intervals() + knot) % plan.knots()]
                        : layout.allocate(group);
            }
        }
    }

    /** Sees to it that some cells are traced. A thread that finds another at work waits, rather than do the work again. */
    synchronized void trace(BitSet cells, long origin, BlockTracer tracer) {
        BitSet continued = (BitSet) cells.clone();
        continued.andNot(traced);
        BitSet begun = (BitSet) continued.clone();
        begun.andNot(inherited);
        continued.and(inherited);
        tracer.trace(continued, origin, BlockPlan.OVERLAP, knots);
        tracer.trace(begun, origin, 0, knots);
        traced.or(cells);
    }

    private synchronized BitSet traced() {
        return (BitSet) traced.clone();
    }
}
