package org.cobeam.phy.spi.channel;

/** Channels over thermal noise, so that |hᴴw|² is an SNR. Cells and users have their network-wide numbers. */
public interface ChannelSource {
    /** Moves to a slot; never back. */
    void advanceTo(long slot);

    /** Writes one link's channel on one subband as (re, im) pairs, one an antenna. */
    void read(int cell, int user, int subband, double[] out, int at);

    /** Writes the channels to {@code users[from]} up to {@code users[to − 1]}, each at its own place in [user][antenna]. */
    void read(int cell, int[] users, int from, int to, int subband, double[] out);
}
