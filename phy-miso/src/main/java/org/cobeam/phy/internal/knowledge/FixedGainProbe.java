package org.cobeam.phy.internal.knowledge;

import org.cobeam.phy.spi.LargeScale;

/** A pilot whose SNR is a fixed gain, perhaps infinite, times the link's mean SNR. */
record FixedGainProbe(WholeBand band, LargeScale links, double pilotGain) implements LinkProbe {
    @Override
    public double estimate(int cell, int user, long soundingKey, double[] out, int at) {
        band.read(cell, user, out, at);
        if (Double.isInfinite(pilotGain)) {
            return 1;
        }
        double snr = pilotGain * links.meanSnr(cell, user);
        PilotNoise.addAndShrink(
                out, at, band.length(), 1 / pilotGain, snr / (1 + snr), PilotNoise.linkKey(soundingKey, cell, user));
        return snr / (1 + snr);
    }
}
