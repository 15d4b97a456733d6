package org.cobeam.phy.spi.channel;

/** Channels over thermal noise, so that |hᴴw|² is an SNR. Cells and users have their network-wide numbers. */
public interface ChannelSource {
    /** Moves to a slot; never back. */
    void advanceTo(long slot);

    /** Writes one link on one subband. A true link has a vector for each user antenna: see {@link org.cobeam.phy.spi.ChannelLayout}. */
    void read(int cell, int user, int subband, double[] out, int at);

    /** Writes the channels to {@code users[from]} up to {@code users[to − 1]}, each at its own place in a row of links. */
    void read(int cell, int[] users, int from, int to, int subband, double[] out);

    /** Says that the links between the first so many cells and users will be read next. It changes speed, but no value. */
    default void expect(int[] cells, int cellCount, int[] users, int userCount, int subband) {}
}
