package org.cobeam.phy.spi.knowledge;

import org.cobeam.phy.spi.channel.ChannelSource;

/** Knowledge without error or delay. */
record ExactKnowledge(ChannelSource channels) implements Knowledge {
    @Override
    public void advanceTo(long slot) {}

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        channels.read(cell, user, subband, out, at);
    }

    @Override
    public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
        channels.read(cell, users, from, to, subband, out);
    }

    @Override
    public double errorPower(int cell, int user) {
        return 0;
    }

    @Override
    public boolean isExact() {
        return true;
    }
}
