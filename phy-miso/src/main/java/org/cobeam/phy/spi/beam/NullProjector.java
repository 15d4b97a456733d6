package org.cobeam.phy.spi.beam;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;

/** Projects a user's channel onto the null space of other users' channels, by Gram-Schmidt. */
public final class NullProjector {
    /** A vector that keeps less than this share of its power lies in the span, up to rounding. */
    private static final double DEPENDENT_SHARE = 1e-26;
    /** One pass loses orthogonality when it cancels most of a vector; a second pass restores it. */
    private static final double SECOND_PASS_SHARE = 1e-3;

    private final int width;
    private final double[] basis;

    public NullProjector(int antennas) {
        width = ChannelLayout.width(antennas);
        basis = new double[antennas * width];
    }

    /**
     * Writes the part of a user's channel that no other user with a positive weight hears, and returns its power: the
     * gain of that beam. If there is none it writes zeros.
     */
    public double project(double[] channels, int users, int user, double[] weights, double[] out, int at) {
        int filled = 0;
        for (int other = 0; other < users && filled < basis.length; other++) {
            if (other != user && weights[other] > 0 && residual(channels, other, filled, basis, filled) > 0) {
                Vectors.scaleTo(1, basis, filled, width);
                filled += width;
            }
        }
        return residual(channels, user, filled, out, at);
    }

    private double residual(double[] channels, int user, int filled, double[] out, int at) {
        System.arraycopy(channels, user * width, out, at, width);
        double before = Vectors.power(out, at, width);
        double after = sweep(filled, out, at);
        if (after < SECOND_PASS_SHARE * before) {
            after = sweep(filled, out, at);
        }
        if (after > DEPENDENT_SHARE * before) {
            return after;
        }
        Arrays.fill(out, at, at + width, 0);
        return 0;
    }

    private double sweep(int filled, double[] out, int at) {
        for (int q = 0; q < filled; q += width) {
            Vectors.projectOff(basis, q, out, at, width);
        }
        return Vectors.power(out, at, width);
    }
}
