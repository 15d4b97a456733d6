package org.cobeam.phy.internal.channel.knots;

import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.sums.FloatRowSums;

/** Interpolates one cell's links on one subband between six knots, each [user][entry][re, im]. One thread uses it. */
public final class KnotReader {
    /** Going through all users in order is quicker than picking out more than one in so many. */
    private static final int DENSE_SHARE = 3;

    /** The knots' weights in the slot at hand. */
    public final float[] weights = new float[KnotClock.TAPS];

    private final FloatRowSums sums = FloatRowSums.fastest();
    private final int[] oneUser = new int[1];
    private final int users;
    private final int width;
    private final float[] present;

    /** A link has {@code width} floats. */
    public KnotReader(int users, int width) {
        this.users = users;
        this.width = width;
        present = new float[Math.multiplyExact(users, width)];
    }

    public void interpolate(float[][] knots, int firstKnot, int user) {
        oneUser[0] = user;
        sums.blend(weights, knots, firstKnot, oneUser, 0, 1, width, present);
    }

    /** Interpolates the links to some users, or to all if that is as quick. */
    public void interpolate(float[][] knots, int firstKnot, int[] ids, int from, int to) {
        if (DENSE_SHARE * (to - from) > users) {
            FloatRowSums.blendRange(weights, knots, firstKnot, 0, present.length, present);
        } else {
            sums.blend(weights, knots, firstKnot, ids, from, to, width, present);
        }
    }

    /** Writes a link that has been interpolated, times an amplitude. */
    public void write(int user, double amplitude, double[] out, int at) {
        Vectors.widen(amplitude, present, user * width, width, out, at);
    }
}
