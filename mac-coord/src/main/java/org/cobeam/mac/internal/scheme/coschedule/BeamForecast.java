package org.cobeam.mac.internal.scheme.coschedule;

import java.util.Arrays;
import org.cobeam.mac.ClusterState;

/**
 * Foresees the SINRs of users who share a subband, from large-scale gains alone.
 *
 * <p>For a beam w ∝ B⁻¹h with B = Σ xⱼ·zⱼzⱼᴴ + ν·I and independent channels z, the trace t of B⁻¹ nearly solves
 * ν·t + Σ (1 − aⱼ) = N, where aⱼ = 1 / (1 + xⱼ·t) and N is the number of antennas (the deterministic equivalent; Wagner,
 * Couillet, Debbah and Slock, 2012). Victim j then hears aⱼ² of what a random beam would leak, as far as its channel is known,
 * and nulling it costs the beam (1 − aⱼ)² of an antenna's gain.
 */
final class BeamForecast {
    /** What stale reports and block errors cost link adaptation: 3 dB. */
    private static final double ADAPTATION_LOSS = 2;

    /** The geometric mean of a Gamma(d, 1) beam gain is about d − 0.4. */
    private static final double FADING_LOSS_ANTENNAS = 0.4;

    /** A cell's own users often lie in much the same direction, so they leak more into each other than the formula says. */
    private static final double OWN_CELL_LEAKAGE = 2;

    /** What a user with several antennas leaves of its strongest interferer. */
    private static final double UNREJECTED_SHARE = 0.3;

    private static final int MOST_NEWTON_STEPS = 8;
    private static final double TRACE_TOLERANCE = 0.2;

    private final int antennas;
    private final int userAntennas;
    private final double inverseSaturation;
    private final double[] weightedGains;
    private final double[] signals;
    private final double[] interference;
    private final double[] strongest;

    BeamForecast(ClusterState cluster) {
        antennas = cluster.antennas();
        userAntennas = cluster.userAntennas();
        inverseSaturation = 1 / cluster.saturationSinr();
        int most = cluster.cells() * cluster.streams();
        weightedGains = new double[most];
        signals = new double[most];
        interference = new double[most];
        strongest = new double[most];
    }

    /** Fills in a sharing's inverse SINRs. They never fall below that of saturation, which rounds off the link's top. */
    void forecast(Sharing sharing, int subband) {
        Arrays.fill(interference, 0, sharing.count(), 0);
        Arrays.fill(strongest, 0, sharing.count(), 0);
        for (int own = 0; own < sharing.count(); own++) {
            radiate(sharing, own, subband);
        }
        for (int i = 0; i < sharing.count(); i++) {
            double heard = userAntennas == 1
                    ? interference[i]
                    : (interference[i] - (1 - UNREJECTED_SHARE) * strongest[i]) * 2 / userAntennas;
            sharing.inverseSinrs[i] = ADAPTATION_LOSS * (1 + heard) / (signals[i] + 1e-12) + inverseSaturation;
        }
    }

    private void radiate(Sharing sharing, int own, int subband) {
        Demand user = sharing.user(own);
        double power = sharing.power(user.cell) / sharing.streams(user.cell);
        double floor = 1 / power;
        for (int i = 0; i < sharing.count(); i++) {
            Demand victim = sharing.user(i);
            weightedGains[i] = i == own ? 0 : victim.leakageWeight * victim.gains[user.cell];
            floor += weightedGains[i] * victim.report.errorShare();
        }
        double trace = trace(sharing.count(), floor, sharing.traces[user.cell]);
        sharing.traces[user.cell] = trace;
        double spentAntennas = 0;
        for (int i = 0; i < sharing.count(); i++) {
            if (i != own) {
                Demand victim = sharing.user(i);
                double left = 1 / (1 + weightedGains[i] * trace);
                spentAntennas += (1 - left) * (1 - left);
                double leak = power
                        * victim.gains[user.cell]
                        * (1 - victim.knownShare * (1 - left * left))
                        * (victim.cell == user.cell ? OWN_CELL_LEAKAGE : 1);
                interference[i] += leak;
                strongest[i] = Math.max(strongest[i], leak);
            }
        }
        double beamGain = 1 + user.knownShare * Math.max(0, antennas - spentAntennas - 1) - FADING_LOSS_ANTENNAS;
        signals[own] = power * user.gains[user.cell] * user.fades[subband] * beamGain;
    }

    /** Newton's method. The function is concave, so a step from above can overshoot, and is held back. */
    private double trace(int victims, double floor, double guess) {
        double total = floor;
        for (int i = 0; i < victims; i++) {
            total += weightedGains[i];
        }
        double least = antennas / total;
        double trace = Math.max(least, guess);
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double excess = floor * trace - antennas;
            double slope = floor;
            for (int i = 0; i < victims; i++) {
                double left = 1 / (1 + weightedGains[i] * trace);
                excess += 1 - left;
                slope += weightedGains[i] * left * left;
            }
            double before = trace;
            trace = Math.max(Math.max(least, trace / 4), trace - excess / slope);
            if (Math.abs(trace - before) < TRACE_TOLERANCE * before) {
                break;
            }
        }
        return trace;
    }
}
