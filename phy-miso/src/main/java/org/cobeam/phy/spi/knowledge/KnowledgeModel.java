package org.cobeam.phy.spi.knowledge;

import java.util.function.Supplier;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Seam;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;

/** Decides what cells hold of their true channels. All threads share one instance. */
@Seam("knowledge model")
public interface KnowledgeModel {
    /**
     * Opens what cells know in one drop.
     *
     * @param truth the channels of the current slot, which the caller advances
     * @param secondTruth makes another reader of the same channels, which can stay behind in time
     */
    ChannelSource open(ChannelSource truth, Supplier<ChannelSource> secondTruth, LargeScale links, RandomKey key);

    /** Turns one snapshot's true channels, [cell][user][antenna], into what cells know of them, in place. */
    void estimateSnapshot(LargeScale links, long keyBits, double[] channels);

    /** Tells whether cells know a snapshot exactly, so that {@link #estimateSnapshot} would change nothing. */
    boolean knowsSnapshots();
}
