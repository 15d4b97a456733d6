package org.cobeam.phy.internal.knowledge;

import java.util.function.LongUnaryOperator;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.jspecify.annotations.Nullable;

/** The channels as estimated at the newest sounding that is old enough to use. */
final class SoundedChannels implements ChannelSource {
    private final ChannelSource truth;
    private final LargeScale links;
    private final LongUnaryOperator soundingSlot;
    private final @Nullable Estimator estimator;
    private final RandomKey key;
    private long soundingKey;

    SoundedChannels(
            ChannelSource truth,
            LargeScale links,
            LongUnaryOperator soundingSlot,
            @Nullable Estimator estimator,
            RandomKey key) {
        this.truth = truth;
        this.links = links;
        this.soundingSlot = soundingSlot;
        this.estimator = estimator;
        this.key = key;
    }

    @Override
    public void advanceTo(long slot) {
        long sounding = soundingSlot.applyAsLong(slot);
        truth.advanceTo(sounding);
        soundingKey = RandomKey.derive(key.bits(), sounding);
    }

    @Override
    public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
        truth.read(cell, users, from, to, subband, out);
        for (int i = from; i < to && estimator != null; i++) {
            estimate(cell, users[i], subband, out, i * estimator.width());
        }
    }

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        truth.read(cell, user, subband, out, at);
        estimate(cell, user, subband, out, at);
    }

    private void estimate(int cell, int user, int subband, double[] out, int at) {
        if (estimator != null) {
            long entity = (long) subband << 52 | (long) cell << 32 | user;
            estimator.estimate(out, at, links.meanSnr(cell, user), RandomKey.derive(soundingKey, entity));
        }
    }
}
