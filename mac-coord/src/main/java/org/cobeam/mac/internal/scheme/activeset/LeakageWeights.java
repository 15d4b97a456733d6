package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.phy.LocalView;

/** How much leakage to each user counts, given that the link's rate stops rising at some SINR. */
final class LeakageWeights {
    private LeakageWeights() {}

    /**
     * Returns min(1, saturation SINR / mean SNR of the user's own beam). A user above saturation can take that much more
     * than thermal noise for free, so beams spend their antennas on the others. It is 1 for Shannon rates.
     */
    static double of(LocalView view, int user) {
        if (!view.meanSnrKnown() || Double.isInfinite(view.saturationSinr())) {
            return 1;
        }
        int cell = view.cellOf(user);
        return Math.min(1, view.saturationSinr() * view.userCount(cell) / view.meanSnr(cell, user));
    }
}
