package org.cobeam.phy.internal.knowledge;

import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.random.NormalPair;
import org.cobeam.core.spi.random.SplitMix;

/** The linear MMSE estimate of each channel entry from one pilot of SINR ρ: ĥ = ρ / (1 + ρ) · (h + n). */
final class PilotNoise {
    private PilotNoise() {}

    static long linkKey(long soundingKey, int cell, int user) {
        return RandomKey.derive(soundingKey, (long) cell << 32 | user);
    }

    /** Adds white noise of a given power to each entry, and scales the sum. */
    static void addAndShrink(double[] h, int at, int length, double noisePower, double shrink, long keyBits) {
        double deviation = Math.sqrt(0.5 * noisePower);
        for (int i = 0; i < length; i += 2) {
            long bits = SplitMix.at(keyBits, i);
            h[at + i] = shrink * (h[at + i] + deviation * NormalPair.first(bits));
            h[at + i + 1] = shrink * (h[at + i + 1] + deviation * NormalPair.second(bits));
        }
    }
}
