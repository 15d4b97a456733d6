package org.cobeam.phy.spi.knowledge;

import org.cobeam.phy.spi.channel.ChannelSource;
import org.ejml.data.ZMatrixRMaj;

/** What cells hold of their own channels: one vector a link, and the size of its error. */
public interface Knowledge extends ChannelSource {
    /** Returns the mean of |h − ĥ|² for one antenna of a link, over thermal noise, as the cell can work it out. */
    double errorPower(int cell, int user);

    /**
     * Returns how far to trust the estimate ĥ of a link today: E[h | ĥ] = correlation × ĥ. It is 1 for a fresh or a predicted one.
     */
    default double correlation(int cell, int user) {
        return 1;
    }

    /**
     * Adds {@code scale} times the covariance of h about that mean to a matrix, [antenna][antenna], over thermal noise. By
     * default it is white.
     */
    default void addUncertainty(int cell, int user, double scale, ZMatrixRMaj matrix) {
        for (int i = 0; i < matrix.numRows; i++) {
            matrix.data[matrix.getIndex(i, i)] += scale * errorPower(cell, user);
        }
    }

    /** Tells whether these are the very channels of the slot. */
    default boolean isExact() {
        return false;
    }

    /** Returns perfect knowledge of channels that someone else advances. */
    static Knowledge exact(ChannelSource channels) {
        return new ExactKnowledge(channels);
    }
}
