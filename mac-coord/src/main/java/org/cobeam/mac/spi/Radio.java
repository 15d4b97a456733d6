package org.cobeam.mac.spi;

import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.Knowledge;

/**
 * The radio side of one drop.
 *
 * @param truth the channels that signals cross, with a vector for each user antenna
 * @param combined the same behind each user's combiner, as the user measures them
 * @param knowledge those as cells know them
 */
public record Radio(
        RadioModel model, LargeScale links, ChannelSource truth, ChannelSource combined, Knowledge knowledge) {
    public Carrier carrier() {
        return model.carrier();
    }

    public int antennas() {
        return model.layout().antennas();
    }

    /** Moves to the next slot. */
    public void advanceTo(long slot) {
        combined.advanceTo(slot);
        knowledge.advanceTo(slot);
    }
}
