package org.cobeam.phy.spi.channel;

import java.util.function.Supplier;
import org.cobeam.phy.spi.LargeScale;

/** The channels of one drop, as all its schemes see them. Threads share it. */
public interface DropChannels {
    /** Takes one scheme's own copy of the drop, and returns what opens that scheme's sources. */
    Supplier<ChannelSource> forScheme(LargeScale links);
}
