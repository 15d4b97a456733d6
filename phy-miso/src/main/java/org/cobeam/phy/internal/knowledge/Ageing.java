package org.cobeam.phy.internal.knowledge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cobeam.core.spi.Decibels;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * What a cell assumes of how its channels change: Clarke's correlation J₀(2π·f·τ), with the Doppler spread f of the
 * scenario. From that follow the error of an old estimate, and the Wiener filter that predicts from several.
 */
final class Ageing {
    /** Channels do not follow Clarke's law exactly, so a filter never trusts soundings to better than −30 dB. */
    private static final double LEAST_NOISE = 1e-3;

    private static final int NOISE_STEPS = 64;
    private static final double NOISE_STEP_DB = 2;

    private final double dopplerTurnsPerSlot;
    private final Map<List<Long>, @Nullable Filter[]> filtersByLags = new HashMap<>();
    private final Map<Long, Double> correlations = new HashMap<>();
    private List<Long> lagSlots = List.of();
    private @Nullable Filter[] filters = new Filter[0];
    private double newestCorrelation;

    /**
     * A prediction Σ aₖ·yₖ from soundings y = h + n, newest first.
     *
     * @param correlation with the present channel, over the link's power
     * @param signalShare the share of the link's power that passes the filter
     * @param noiseGain Σ aₖ²
     */
    @SuppressWarnings("ArrayRecordComponent") // It is read in the slot loop, and never leaves this package.
    record Filter(double[] weights, double correlation, double signalShare, double noiseGain) {
        /** Returns the prediction's power over the link's, from estimates that hold a share of that. */
        double powerShare(double heldShare) {
            return signalShare + noiseGain * (1 - heldShare) / (heldShare + Double.MIN_NORMAL);
        }
    }

    /** The spread is infinite for a channel without memory. */
    Ageing(double dopplerTurnsPerSlot) {
        this.dopplerTurnsPerSlot = dopplerTurnsPerSlot;
    }

    /** Takes the age of the newest sounding. */
    void setLag(long slots) {
        newestCorrelation = correlation(slots);
    }

    /** Takes the ages of the soundings to predict from, newest first. */
    void setLags(List<Long> slots) {
        lagSlots = slots;
        filters = filtersByLags.computeIfAbsent(slots, lags -> new Filter[lags.size() * NOISE_STEPS]);
    }

    /** Returns the correlation of the channel at the newest sounding with the present one. */
    double newestCorrelation() {
        return newestCorrelation;
    }

    /** Returns the index of the filter for estimates that hold a share of the link's power. */
    static int noiseStep(double heldShare) {
        double noise = Math.max(LEAST_NOISE, 1 / heldShare - 1);
        return (int) Math.min(NOISE_STEPS - 1, Math.rint(Decibels.fromRatio(noise / LEAST_NOISE) / NOISE_STEP_DB));
    }

    Filter filter(int soundings, int noiseStep) {
        int index = (soundings - 1) * NOISE_STEPS + noiseStep;
        Filter filter = filters[index];
        if (filter == null) {
            filter = design(soundings, LEAST_NOISE * Decibels.toRatio(noiseStep * NOISE_STEP_DB));
            filters[index] = filter;
        }
        return filter;
    }

    /** Solves (R + noise·I)·a = r, where R correlates the soundings with each other and r with the present. */
    private Filter design(int soundings, double noise) {
        DMatrixRMaj among = new DMatrixRMaj(soundings, soundings);
        DMatrixRMaj withPresent = new DMatrixRMaj(soundings, 1);
        for (int i = 0; i < soundings; i++) {
            withPresent.set(i, correlation(lagSlots.get(i)));
            for (int j = 0; j < soundings; j++) {
                among.set(i, j, correlation(Math.abs(lagSlots.get(i) - lagSlots.get(j))) + (i == j ? noise : 0));
            }
        }
        DMatrixRMaj weights = new DMatrixRMaj(soundings, 1);
        if (!CommonOps_DDRM.solve(among, withPresent, weights)) {
            throw new IllegalStateException("the correlation of the soundings is singular");
        }
        double correlation = CommonOps_DDRM.dot(weights, withPresent);
        double noiseGain = CommonOps_DDRM.dot(weights, weights);
        return new Filter(weights.data, correlation, correlation - noise * noiseGain, noiseGain);
    }

    private double correlation(long slots) {
        return slots == 0
                ? 1
                : correlations.computeIfAbsent(slots, lag -> besselJ0(2 * Math.PI * dopplerTurnsPerSlot * lag));
    }

    /** J₀(x) is the mean of cos(x·sin θ), for which the midpoint rule is exact to rounding once it has more points than x. */
    private static double besselJ0(double x) {
        if (x > 1e4) {
            return 0;
        }
        int points = 16 + (int) x;
        double sum = 0;
        for (int i = 0; i < points; i++) {
            sum += Math.cos(x * Math.sin(Math.PI * (i + 0.5) / points));
        }
        return sum / points;
    }
}
