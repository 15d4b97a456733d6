package org.cobeam.phy.spi.standard;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.cobeam.phy.internal.channel.clusters.ClusterModels;
import org.cobeam.phy.internal.channel.clusters.UnplacedLinks;
import org.cobeam.phy.internal.channel.independent.IndependentChannels;
import org.cobeam.phy.internal.channel.paths.PathChannels;
import org.cobeam.phy.internal.knowledge.StandardKnowledge;
import org.cobeam.phy.internal.receiver.StandardReceivers;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.phy.spi.receiver.ReceiverSettings;
import org.cobeam.phy.spi.receiver.TransmitterSettings;
import org.cobeam.phy.spi.scatter.Scatterers;

/** Makes Cobeam's own implementation of each seam of the radio. */
public final class StandardPhy {
    private StandardPhy() {}

    /** Channels change as they do at {@code speedMps}; with no speed they are drawn anew in each slot. */
    public static ChannelModel channels(
            Carrier carrier, ChannelSettings settings, ChannelLayout layout, OptionalDouble speedMps) {
        return new IndependentChannels(carrier, settings, layout, speedMps);
    }

    /** Returns the channels of drops that are {@link PathLinks}, whose users go at {@code speedMps}. */
    public static ChannelModel pathChannels(Carrier carrier, Antennas antennas, double speedMps) {
        return new PathChannels(carrier, antennas, speedMps, PathLinks.class::cast);
    }

    /** The same, where a drop with no paths of its own gets a clustered delay line on every link. */
    public static ChannelModel clusterChannels(
            Carrier carrier, ChannelSettings settings, Antennas antennas, double speedMps) {
        Supplier<Scatterers> scatterers = scatterers(settings, carrier, antennas);
        return new PathChannels(
                carrier,
                antennas,
                speedMps,
                links -> links instanceof PathLinks paths ? paths : new UnplacedLinks(links, scatterers.get()));
    }

    /** Returns what gives each thread its own scatterers, for the models {@code clusters} and {@code cdl}. */
    public static Supplier<Scatterers> scatterers(ChannelSettings settings, Carrier carrier, Antennas antennas) {
        return ClusterModels.of(settings, carrier, antennas);
    }

    /** With no speed, channels have no memory. */
    public static KnowledgeModel knowledge(
            KnowledgeSettings settings, Carrier carrier, PortGrid ports, OptionalDouble speedMps) {
        return new StandardKnowledge(settings, carrier, ports, speedMps);
    }

    public static ReceiverModel receivers(
            ChannelLayout layout, ReceiverSettings receiver, TransmitterSettings transmitter) {
        return new StandardReceivers(layout, receiver, transmitter.evm());
    }

    /** Returns receivers of one antenna, for transmitters without noise. */
    public static ReceiverModel receivers(int antennas) {
        return new StandardReceivers(
                new ChannelLayout(antennas), new ReceiverSettings(ReceiverSettings.Filter.MRC, 2), 0);
    }
}
