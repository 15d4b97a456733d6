package org.cobeam.phy.spi.channel;

import org.cobeam.phy.spi.ChannelLayout;

/** One snapshot as a source, the same in every slot and subband. It reads through to an array of [cell][user] links. */
public final class FixedChannels implements ChannelSource {
    private final double[] channels;
    private final int users;
    private final int linkWidth;

    public FixedChannels(double[] channels, int users, ChannelLayout layout) {
        this.channels = channels;
        this.users = users;
        linkWidth = layout.linkWidth();
    }

    @Override
    public void advanceTo(long slot) {}

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        System.arraycopy(channels, (cell * users + user) * linkWidth, out, at, linkWidth);
    }

    @Override
    public void read(int cell, int[] userIds, int from, int to, int subband, double[] out) {
        for (int i = from; i < to; i++) {
            read(cell, userIds[i], subband, out, i * linkWidth);
        }
    }
}
