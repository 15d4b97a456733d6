package org.cobeam.mac.internal.scheme.freeset;

import java.util.Arrays;
import org.cobeam.phy.LocalView;

/** The expected rate of each user when it is outside a set of each size, from slow knowledge that all cells have. */
public final class OtherRates {
    private static final double SMALLEST_SNR = 1e-30;
    private static final double LOG_STEP = 0.5;

    private final FreeSet.Others method;
    private double[] ratesBpsHz = new double[0];
    private int users;

    public OtherRates(FreeSet.Others method) {
        this.method = method;
    }

    /** Returns the mean SNR of a user's own beam from one antenna: its share of the power times its serving gain. */
    static double beamSnr(LocalView view, int user) {
        int cell = view.cellOf(user);
        return Math.max(SMALLEST_SNR, view.meanSnr(cell, user) / view.userCount(cell));
    }

    public void estimate(LocalView view) {
        users = view.users();
        int sizes = Math.min(users, view.antennas()) + 1;
        if (ratesBpsHz.length < sizes * users) {
            ratesBpsHz = new double[sizes * users];
        }
        // The largest set leaves nobody out, or mutes them.
        Arrays.fill(ratesBpsHz, 0);
        if (method == FreeSet.Others.LEMMA) {
            fromLemma(view, sizes - 1);
        } else {
            for (int user = 0; user < users; user++) {
                fromGains(view, user, sizes - 1);
            }
        }
    }

    public double rateBpsHz(int setSize, int user) {
        return ratesBpsHz[setSize * users + user];
    }

    private void fromLemma(LocalView view, int largestSize) {
        double logSnr = 0;
        for (int user = 0; user < users; user++) {
            logSnr += Math.log(beamSnr(view, user)) / users;
        }
        double meanInverse = Lemma3.meanInverse(users - 1, Math.exp(-logSnr));
        for (int size = 1; size < largestSize; size++) {
            Arrays.fill(
                    ratesBpsHz, size * users, (size + 1) * users, view.rate((view.antennas() - size) * meanInverse));
        }
    }

    /**
     * E[ln(1 + S / (1 + I))] = ∫ e⁻ᶻ·(1 − E[e^(−zS)])·E[e^(−zI)] dz / z (Hamdi, 2010), with S a Gamma(antennas − α)
     * signal and each other beam an exponential interferer. The trapezoidal rule in ln z converges geometrically.
     */
    private void fromGains(LocalView view, int user, int largestSize) {
        double signal = beamSnr(view, user);
        double smallestZ = 1e-6 / (1 + signal * view.antennas());
        double ratio = Math.exp(-LOG_STEP);
        for (double z = 30; z > smallestZ; z *= ratio) {
            double unheard = Math.exp(z);
            for (int other = 0; other < users; other++) {
                int cell = view.cellOf(other);
                unheard *= other == user ? 1 : 1 + z * view.meanSnr(cell, user) / view.userCount(cell);
            }
            double transform = 1;
            for (int size = view.antennas() - 1; size >= 1; size--) {
                transform /= 1 + z * signal;
                if (size < largestSize) {
                    ratesBpsHz[size * users + user] += LOG_STEP * (1 - transform) / unheard;
                }
            }
        }
        for (int size = 1; size < largestSize; size++) {
            ratesBpsHz[size * users + user] = view.rate(Math.expm1(ratesBpsHz[size * users + user]));
        }
    }
}
