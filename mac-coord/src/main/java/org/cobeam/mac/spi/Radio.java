package org.cobeam.mac.spi;

import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.receiver.ReceiverModel;

/**
 * The radio side of one drop.
 *
 * @param truth the channels that signals cross
 * @param knowledge the channels as cells know them; the same object if they know them perfectly
 * @param announced whether cells learn of their neighbours' users only from messages
 */
public record Radio(
        Carrier carrier,
        int antennas,
        LargeScale links,
        ChannelSource truth,
        ChannelSource knowledge,
        ReceiverModel receivers,
        boolean announced) {
    /** Tells whether cells hold the truth itself, so that one reading of a channel can serve as both. */
    @SuppressWarnings("ReferenceEquality")
    public boolean knowledgeIsTruth() {
        return knowledge == truth;
    }
}
