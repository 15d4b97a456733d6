package org.cobeam.phy.spi.knowledge;

import org.cobeam.phy.spi.channel.ChannelSource;

/** What cells hold of their own channels: one vector a link, and the size of its error. */
public interface Knowledge extends ChannelSource {
    /** Returns the mean of |h − ĥ|² for one antenna of a link, over thermal noise, as the cell can work it out. */
    double errorPower(int cell, int user);

    /** Tells whether these are the very channels of the slot. */
    default boolean isExact() {
        return false;
    }

    /** Returns perfect knowledge of channels that someone else advances. */
    static Knowledge exact(ChannelSource channels) {
        return new ExactKnowledge(channels);
    }
}
