package org.cobeam.phy.spi.channel;

import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Seam;
import org.cobeam.phy.spi.LargeScale;

/**
 * Makes the true channels of a scenario, for {@code run} and for {@code rates}. All threads share one instance. Channels
 * depend on the key and the links alone, never on what was read before, so that comparisons stay paired.
 */
@Seam("channel model")
public interface ChannelModel {
    /** Opens the channels of one drop over time and subbands. Two sources of one key give the same values. */
    ChannelSource open(LargeScale links, RandomKey key);

    /** Prepares a drop that so many schemes will each run for so many slots. Their sources equal those of {@link #open}. */
    default DropChannels share(RandomKey key, int linkCount, long slots, int schemes, int sourcesOfScheme) {
        return links -> () -> open(links, key);
    }

    /** Writes one snapshot over thermal noise, [cell][user][user antenna][antenna]. By default it is the first slot's first subband. */
    default void drawSnapshot(LargeScale links, long keyBits, double[] out) {
        ChannelSource source = open(links, new RandomKey(keyBits));
        source.advanceTo(0);
        int count = links.cells() * links.users();
        for (int link = 0; link < count; link++) {
            source.read(link / links.users(), link % links.users(), 0, out, link * (out.length / count));
        }
    }

    /** Estimates the memory that an open source takes for each link. */
    long bytesPerLink();

    /** Estimates the memory that one scheme's sources take, with what they {@link #share}. */
    default double bytes(double links, long slots, int schemes, int sourcesOfScheme) {
        return links * bytesPerLink() * sourcesOfScheme;
    }

    /** Tells whether snapshots are Cobeam's own independent Rayleigh draws, which a batch may then make for itself. */
    default boolean isPlainRayleigh() {
        return false;
    }
}
