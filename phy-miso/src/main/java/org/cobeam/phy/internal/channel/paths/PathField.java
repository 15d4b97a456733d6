package org.cobeam.phy.internal.channel.paths;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.path.PathLinks;
import org.jspecify.annotations.Nullable;

/** The true channels of a drop, read from blocks of knots. A link's block is worked out when it is first read. */
final class PathField implements ChannelSource {
    private final LinkKnots.Setup setup;
    private final PathLinks links;
    private final PathLinks.@Nullable Motion motion;
    private final long keyBits;
    private final BlockStore store;
    private final BlockPlan plan;
    private final int users;
    private final int width;
    private final int subbandLength;
    private final float[] weights = new float[KnotClock.TAPS];
    private @Nullable LinkKnots maker;
    private AtomicReferenceArray<float @Nullable []> page;
    private long block;
    private int firstTap;
    private long timeNs;

    PathField(LinkKnots.Setup setup, PathLinks links, long keyBits, BlockStore store) {
        this.setup = setup;
        this.links = links;
        this.keyBits = keyBits;
        this.store = store;
        motion = links.motion().orElse(null);
        plan = store.plan();
        users = links.users();
        width = 2 * setup.antennas().entries();
        subbandLength = plan.knots() * width;
        page = store.open(0);
        advanceTo(0);
    }

    @Override
    public void advanceTo(long slot) {
        long knot = setup.clock().knotOf(slot);
        if (plan.blockOf(knot) != block) {
            block = plan.blockOf(knot);
            page = store.open(block);
        }
        firstTap = (int) (knot - KnotClock.TAPS_BEFORE - plan.origin(block)) * width;
        setup.clock().weigh(slot, weights);
        timeNs = slot * Math.round(setup.clock().slotS() * 1e9);
    }

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        float[] values = page.get(cell * users + user);
        if (values == null) {
            values = make(cell, user);
        }
        double amplitude =
                Math.sqrt(motion == null ? links.meanSnr(cell, user) : motion.glidingSnr(cell, user, timeNs));
        float weight0 = weights[0];
        float weight1 = weights[1];
        float weight2 = weights[2];
        float weight3 = weights[3];
        float weight4 = weights[4];
        float weight5 = weights[5];
        int stride = width;
        int from = subband * subbandLength + firstTap;
        int from1 = from + stride;
        int from2 = from1 + stride;
        int from3 = from2 + stride;
        int from4 = from3 + stride;
        int from5 = from4 + stride;
        for (int i = 0; i < stride; i++) {
            out[at + i] = amplitude
                    * ((weight0 * values[from + i] + weight1 * values[from1 + i])
                            + (weight2 * values[from2 + i] + weight3 * values[from3 + i])
                            + (weight4 * values[from4 + i] + weight5 * values[from5 + i]));
        }
    }

    @Override
    public void read(int cell, int[] ids, int from, int to, int subband, double[] out) {
        for (int i = from; i < to; i++) {
            read(cell, ids[i], subband, out, i * width);
        }
    }

    private float[] make(int cell, int user) {
        if (maker == null) {
            maker = new LinkKnots(setup, links, keyBits, plan.knots(), true);
        }
        float[] values = new float[setup.offsetsHz().size() * subbandLength];
        float[] before = store.find(block - 1, cell * users + user);
        for (int at = 0; before != null && at < values.length; at += subbandLength) {
            System.arraycopy(before, at + plan.intervals() * width, values, at, BlockPlan.OVERLAP * width);
        }
        int copied = before == null ? 0 : BlockPlan.OVERLAP;
        maker.fill(cell, user, plan.origin(block), copied, plan.knots(), values, plan.knots());
        page.set(cell * users + user, values);
        return values;
    }
}
