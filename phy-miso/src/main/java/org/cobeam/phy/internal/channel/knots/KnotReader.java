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
            interpolateAll(knots, firstKnot);
        } else {
            sums.blend(weights, knots, firstKnot, ids, from, to, width, present);
        }
    }

    /** The compiler vectorises this loop by itself. It adds in the order of {@link FloatRowSums#blend}, and so gives the same bits. */
    private void interpolateAll(float[][] knots, int firstKnot) {
        float[] knot0 = knots[firstKnot];
        float[] knot1 = knots[firstKnot + 1];
        float[] knot2 = knots[firstKnot + 2];
        float[] knot3 = knots[firstKnot + 3];
        float[] knot4 = knots[firstKnot + 4];
        float[] knot5 = knots[firstKnot + 5];
        float w0 = weights[0];
        float w1 = weights[1];
        float w2 = weights[2];
        float w3 = weights[3];
        float w4 = weights[4];
        float w5 = weights[5];
        for (int i = 0; i < present.length; i++) {
            present[i] =
                    (w0 * knot0[i] + w1 * knot1[i]) + (w2 * knot2[i] + w3 * knot3[i]) + (w4 * knot4[i] + w5 * knot5[i]);
        }
    }

    /** Writes a link that has been interpolated, times an amplitude. */
    public void write(int user, double amplitude, double[] out, int at) {
        Vectors.widen(amplitude, present, user * width, width, out, at);
    }
}
