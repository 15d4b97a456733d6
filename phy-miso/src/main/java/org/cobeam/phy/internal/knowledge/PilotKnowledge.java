package org.cobeam.phy.internal.knowledge;

import java.util.function.Supplier;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.jspecify.annotations.Nullable;

/** Knowledge from periodic soundings whose quality is a fixed gain over each link's mean SNR. Without keys it is perfect. */
public record PilotKnowledge(KnowledgeSettings settings, Carrier carrier, int antennas) implements KnowledgeModel {
    @Override
    public ChannelSource open(
            ChannelSource truth, Supplier<ChannelSource> secondTruth, LargeScale links, RandomKey key) {
        if (!settings.lags() && knowsSnapshots()) {
            return truth;
        }
        if (!settings.lags()) {
            return new SoundedChannels(truth, links, slot -> slot, estimator(), key);
        }
        SoundingClock clock = SoundingClock.of(settings, carrier);
        return new SoundedChannels(
                secondTruth.get(), links, slot -> clock.slotOf(clock.newest(slot)), estimator(), key);
    }

    @Override
    public void estimateSnapshot(LargeScale links, long keyBits, double[] channels) {
        Estimator estimator = estimator();
        for (int link = 0; estimator != null && link < links.cells() * links.users(); link++) {
            estimator.estimate(
                    channels,
                    link * estimator.width(),
                    links.meanSnr(link / links.users(), link % links.users()),
                    RandomKey.derive(keyBits, link));
        }
    }

    @Override
    public boolean knowsSnapshots() {
        return settings.pilotGainDb() == null;
    }

    private @Nullable Estimator estimator() {
        Double gainDb = settings.pilotGainDb();
        return gainDb == null ? null : new Estimator(Decibels.toRatio(gainDb), antennas);
    }
}
