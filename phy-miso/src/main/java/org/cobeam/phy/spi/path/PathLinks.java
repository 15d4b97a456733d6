package org.cobeam.phy.spi.path;

import java.util.Optional;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.Mount;

/**
 * A drop whose links are lists of paths. {@code StandardPhy.pathChannels} takes them through the arrays, the subbands and
 * the Doppler shifts. One thread uses an instance at a time.
 *
 * <p>The paths give a channel its shape, and {@link #meanSnr} its strength: the channel is scaled so that its entries have
 * that mean power. For paths that carry their own loss, make it {@link ArrayResponse#meanGain} × the cell's power over the
 * noise, and the channel is exactly the paths' sum. A link with no path is zero.
 */
public interface PathLinks extends LargeScale {
    /**
     * Adds a link's paths to {@code out}, which is empty. It is called again and again, and must give the same.
     *
     * @param seconds the start of a leg of {@link #motion}, or 0 for users who keep their place
     * @param phaseKey the key bits of this link and leg, for any random phases
     */
    void trace(int cell, int user, double seconds, long phaseKey, Paths out);

    Mount mount(int cell);

    /** Returns where a user's array faces, anticlockwise from the x axis. */
    double userBearingDeg(int user);

    /** Users with no motion keep their paths, and get Doppler shifts as if each walked in a direction of its own. */
    default Optional<Motion> motion() {
        return Optional.empty();
    }

    /** Users who move. Their paths are traced once a leg, and each leg fades into the next. */
    interface Motion {
        /** Writes a user's x and y, in metres, at any time. */
        void place(int user, double seconds, double[] out);

        /** Returns a link's mean SNR at a recent time, gliding from one position update to the next. */
        double glidingSnr(int cell, int user, long timeNs);
    }
}
