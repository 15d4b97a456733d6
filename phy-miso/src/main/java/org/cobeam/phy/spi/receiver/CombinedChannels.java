package org.cobeam.phy.spi.receiver;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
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
    private long slot;

    private CombinedChannels(ChannelSource truth, LargeScale links, ChannelLayout layout, int subbands) {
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
        return layout.userAntennas() == 1 ? truth : new CombinedChannels(truth, links, layout, subbands);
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
            combiner.find(link, 0, weights, weightsAt);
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
}
