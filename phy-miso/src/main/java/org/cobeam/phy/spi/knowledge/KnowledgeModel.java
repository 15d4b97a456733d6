package org.cobeam.phy.spi.knowledge;

import java.util.function.Supplier;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Seam;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;

/**
 * Decides what cells hold of their true channels. It is given one vector a link: the channel behind the user's combiner.
 * All threads share one instance.
 */
@Seam("knowledge model")
public interface KnowledgeModel {
    /**
     * Opens what cells know in one drop. It must be advanced to every slot in turn.
     *
     * @param truth the channels of the current slot, which the caller advances
     * @param secondTruth makes another reader of the same channels, which can stay behind in time
     */
    Knowledge open(ChannelSource truth, Supplier<ChannelSource> secondTruth, LargeScale links, RandomKey key);

    /** Returns for how many slots a snapshot must run before what cells know has its usual age; 0 if snapshots have no time. */
    default long snapshotSlots(RandomKey key) {
        return 0;
    }

    /** Opens what cells know of a snapshot that has no time. */
    default Knowledge openSnapshot(ChannelSource truth, LargeScale links, RandomKey key) {
        return open(truth, () -> truth, links, key);
    }

    /** Tells whether cells know a snapshot exactly, so that a batch need not ask. */
    default boolean knowsSnapshots() {
        return false;
    }

    /** Tells whether cells combine soundings over time. They must then read every user at each, and users keep their phase steady. */
    default boolean predicts() {
        return false;
    }

    /** Returns the resource elements that reference signals take from data, as a mean for one resource block and slot. */
    default double overheadElements() {
        return 0;
    }
}
