package org.cobeam.phy.spi.receiver;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.channel.ChannelSource;

/** The channels behind each user's {@link Combiner}: one vector a link. */
public final class CombinedChannels implements ChannelSource {
    private final ChannelSource truth;
    private final LargeScale links;
    private final ChannelLayout layout;
    private final int subbands;
    private final Combiner combiner;
    private final double[] link;
    // [user][subband]: the weights, and the slot and serving cell that they were found for.
    private final double[] weights;
    private final long[] slots;
    private final int[] cells;
    private final boolean smooth;
    private final double[] before;
    private final double[] overlap = new double[2];
    private long slot;

    private CombinedChannels(
            ChannelSource truth, LargeScale links, ChannelLayout layout, int subbands, boolean smooth) {
        this.smooth = smooth;
        before = new ChannelLayout(layout.userAntennas()).allocate(1);
        this.truth = truth;
        this.links = links;
        this.layout = layout;
        this.subbands = subbands;
        combiner = new Combiner(layout);
        link = layout.allocateLinks(1);
        slots = new long[links.users() * subbands];
        cells = new int[slots.length];
        Arrays.fill(cells, -1);
        weights = new ChannelLayout(layout.userAntennas()).allocate(slots.length);
    }

    /** Wraps true channels, and advances them with itself. With one user antenna there is nothing to combine. */
    public static ChannelSource of(ChannelSource truth, LargeScale links, ChannelLayout layout, int subbands) {
        return layout.userAntennas() == 1 ? truth : new CombinedChannels(truth, links, layout, subbands, false);
    }

    /**
     * The same for a predictor: each user turns its new weights to the phase of its last ones. That phase depends on the
     * slots that were read, so read every user at every sounding.
     */
    public static ChannelSource smooth(ChannelSource truth, LargeScale links, ChannelLayout layout, int subbands) {
        return layout.userAntennas() == 1 ? truth : new CombinedChannels(truth, links, layout, subbands, true);
    }

    @Override
    public void advanceTo(long newSlot) {
        slot = newSlot;
        truth.advanceTo(newSlot);
    }

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        int index = user * subbands + subband;
        int weightsAt = index * ChannelLayout.width(layout.userAntennas());
        if (slots[index] != slot || cells[index] != links.servingCell(user)) {
            slots[index] = slot;
            cells[index] = links.servingCell(user);
            truth.read(cells[index], user, subband, link, 0);
            System.arraycopy(weights, weightsAt, before, 0, before.length);
            combiner.find(link, 0, weights, weightsAt);
            if (smooth) {
                keepPhase(weightsAt);
            }
        }
        truth.read(cell, user, subband, link, 0);
        combiner.apply(weights, weightsAt, link, 0, out, at);
    }

    @Override
    public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
        for (int i = from; i < to; i++) {
            read(cell, users[i], subband, out, layout.offset(i));
        }
    }

    /** Multiplies new weights u by the phase of uᴴb, which brings them closest to the weights b before them. */
    private void keepPhase(int at) {
        Vectors.product(weights, at, before, 0, before.length, overlap, 0);
        Vectors.scaleTo(1, overlap, 0, 2);
        for (int i = at; i < at + before.length && Vectors.power(overlap, 0, 2) > 0; i += 2) {
            double re = weights[i];
            weights[i] = re * overlap[0] - weights[i + 1] * overlap[1];
            weights[i + 1] = re * overlap[1] + weights[i + 1] * overlap[0];
        }
    }
}
