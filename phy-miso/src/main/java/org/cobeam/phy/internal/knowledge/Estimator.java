package org.cobeam.phy.internal.knowledge;

import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.ChannelLayout;

/**
 * The linear MMSE estimate of each channel entry from one pilot of SNR ρ = pilot gain × mean SNR:
 * ĥ = ρ / (1 + ρ) · (h + n). Its error has 1 / (1 + ρ) of the link's power.
 */
final class Estimator {
    private final double pilotGain;
    private final int width;
    private final RandomStream random = new RandomKey(0).stream();

    Estimator(double pilotGain, int antennas) {
        this.pilotGain = pilotGain;
        width = ChannelLayout.width(antennas);
    }

    int width() {
        return width;
    }

    /** Replaces one link's true channel by its estimate, with the noise that a key names. */
    void estimate(double[] h, int at, double meanSnr, long keyBits) {
        random.restart(keyBits);
        double shrink = pilotGain * meanSnr / (1 + pilotGain * meanSnr);
        double deviation = Math.sqrt(0.5 / pilotGain);
        for (int i = at; i < at + width; i++) {
            h[i] = shrink * (h[i] + deviation * random.nextGaussian());
        }
    }
}
