package org.cobeam.mac.internal.scheme.wmmse;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.Vectors;

/**
 * One cell's WMMSE step: wₖ = cₖ·(Σⱼ λⱼhⱼhⱼᴴ + μI)⁻¹hₖ for its own users, with the least μ ≥ 0 that keeps its power at
 * most 1. With weight a, signal S and interference plus noise N, a user's price is λ = a·S / (N·(S + N)) and c = a·√S / N.
 */
final class CellUpdate {
    private static final int MOST_NEWTON_STEPS = 50;
    private static final double POWER_TOLERANCE = 1e-7;

    private final int width;
    private final LeakageSolver solver;
    private final double[] scratch;

    CellUpdate(int antennas) {
        width = ChannelLayout.width(antennas);
        solver = new LeakageSolver(antennas);
        scratch = new double[width];
    }

    /** Returns the price of interference at a user of weight 1. */
    static double price(double signal, double noise) {
        return signal / (noise * (signal + noise));
    }

    /** Updates the beams of users {@code first} to {@code end} − 1 in a state, starting from its multiplier. */
    void apply(double[] channels, int cell, int first, int end, BeamState state) {
        double scale = 0;
        for (int user = first; user < end; user++) {
            scale += state.prices[user] * state.noises[user];
        }
        if (scale < 1e-40) {
            Arrays.fill(state.beams, first * width, end * width, 0);
            return;
        }
        // At a stationary point μ is at most `scale`; a far smaller one is as good as 0, and keeps the matrix definite.
        double least = 1e-9 * scale;
        double multiplier = state.multipliers[cell] > 0 ? Math.max(least, state.multipliers[cell]) : scale;
        double power = 0;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            state.multipliers[cell] = multiplier;
            solver.factor(channels, state.users, -1, state.prices, multiplier);
            power = 0;
            double slope = 0;
            for (int user = first; user < end; user++) {
                int at = user * width;
                solver.solve(channels, at, state.beams, at);
                double coefficient = state.weights[user] * Math.sqrt(state.signals[user]) / state.noises[user];
                for (int i = at; i < at + width; i++) {
                    state.beams[i] *= coefficient;
                }
                power += Vectors.power(state.beams, at, width);
                slope += solver.whiten(state.beams, at, scratch, 0);
            }
            if (Math.abs(power - 1) < POWER_TOLERANCE || (power < 1 && multiplier == least) || slope == 0) {
                break;
            }
            // Newton's method on 1 / √power, which is nearly linear in μ (Moré and Sorensen, 1983).
            multiplier = Math.max(least, multiplier + power / slope * (Math.sqrt(power) - 1));
        }
        for (int i = first * width; i < end * width && power > 1; i++) {
            state.beams[i] /= Math.sqrt(power);
        }
    }
}
