package org.cobeam.phy.spi.standard;

import java.util.OptionalDouble;
import org.cobeam.phy.internal.channel.independent.IndependentChannels;
import org.cobeam.phy.internal.knowledge.PilotKnowledge;
import org.cobeam.phy.internal.receiver.SingleAntennaReceiver;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverModel;

/** Makes Cobeam's own implementation of each seam of the radio. */
public final class StandardPhy {
    private StandardPhy() {}

    /** Channels change as they do at {@code speedMps}; with no speed they are drawn anew in each slot. */
    public static ChannelModel channels(
            Carrier carrier, ChannelSettings settings, ChannelLayout layout, OptionalDouble speedMps) {
        return new IndependentChannels(carrier, settings, layout, speedMps);
    }

    public static KnowledgeModel knowledge(KnowledgeSettings settings, Carrier carrier, int antennas) {
        return new PilotKnowledge(settings, carrier, antennas);
    }

    public static ReceiverModel receivers(int antennas) {
        return new PlainReceivers(antennas);
    }

    private record PlainReceivers(int antennas) implements ReceiverModel {
        @Override
        public Receiver open(int mostUsers) {
            return new SingleAntennaReceiver(antennas, mostUsers);
        }

        @Override
        public boolean isPlain() {
            return true;
        }
    }
}
