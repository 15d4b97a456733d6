package org.cobeam.mac.spi;

import java.util.function.Supplier;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.receiver.CombinedChannels;
import org.cobeam.phy.spi.receiver.ReceiverModel;

/**
 * The radio of a scenario.
 *
 * @param announced whether cells learn of their neighbours' users only from messages
 */
public record RadioModel(
        Carrier carrier,
        ChannelLayout layout,
        ChannelModel channels,
        KnowledgeModel knowledge,
        ReceiverModel receivers,
        boolean announced) {
    /** Opens the radio of one drop. */
    public Radio open(LargeScale links, RandomKey dropKey) {
        return open(links, dropKey, () -> channels.open(links, fadingKey(dropKey)));
    }

    /** The same, on channels that were prepared for the drop's length and its schemes: see {@link ChannelModel#share}. */
    public Radio open(LargeScale links, RandomKey dropKey, Supplier<ChannelSource> sources) {
        ChannelSource truth = sources.get();
        ChannelSource combined = combine(truth, links);
        return new Radio(
                this,
                links,
                truth,
                combined,
                knowledge.open(combined, () -> sounded(sources.get(), links), links, dropKey.child("sounding")));
    }

    public static RandomKey fadingKey(RandomKey dropKey) {
        return dropKey.child("fast fading");
    }

    private ChannelSource sounded(ChannelSource truth, LargeScale links) {
        return knowledge.predicts()
                ? CombinedChannels.smooth(truth, links, layout, carrier.subbands())
                : combine(truth, links);
    }

    /** Returns true channels as they are behind the users' combiners. */
    public ChannelSource combine(ChannelSource truth, LargeScale links) {
        return CombinedChannels.of(truth, links, layout, carrier.subbands());
    }
}
