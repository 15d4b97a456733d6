package org.cobeam.phy.internal.channel.independent;

import java.util.OptionalDouble;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.internal.array.LinearArray;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.ChannelSource;

/** Rayleigh or Rician fading that is independent from link to link, on a linear array and a tapped delay line. */
public final class IndependentChannels implements ChannelModel {
    private final Carrier carrier;
    private final ChannelSettings settings;
    private final LinearArray array;
    private final SnapshotFading snapshots;
    private final OptionalDouble speedMps;

    /** Channels change as they do at {@code speedMps}; with no speed they are drawn anew in each slot. */
    public IndependentChannels(
            Carrier carrier, ChannelSettings settings, ChannelLayout layout, OptionalDouble speedMps) {
        this.carrier = carrier;
        this.settings = settings;
        this.speedMps = speedMps;
        array = new LinearArray(layout, settings.antennaCorrelation(), TapDelayLine.rayShare(settings));
        snapshots = new SnapshotFading(array);
    }

    @Override
    public ChannelSource open(LargeScale links, RandomKey key) {
        Scattering scattering = speedMps.isEmpty()
                ? new IidScattering()
                : new JakesScattering(carrier.dopplerHz(speedMps.getAsDouble()) * carrier.slotNs() * 1e-9);
        return new FadingField(links, TapDelayLine.mixers(settings, carrier), array, scattering, key);
    }

    @Override
    public void drawSnapshot(LargeScale links, long keyBits, double[] out) {
        snapshots.draw(links, keyBits, out);
    }

    @Override
    public long bytesPerLink() {
        return FadingField.bytesPerLink(array.layout(), carrier.subbands());
    }

    @Override
    public boolean isPlainRayleigh() {
        return array.isPlain();
    }
}
