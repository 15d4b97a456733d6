package org.cobeam.validation.internal.lab;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cobeam.core.spi.Decibels;

/** Means over Rayleigh fading, by direct integration of the densities. It shares no code with the schemes. */
public final class ClosedForms {
    // The trapezoidal rule in ln x converges geometrically for these smooth integrands.
    private static final double LOG_STEP = 0.2;
    private static final double LEAST_LOG = -30;
    private static final int STEPS = 180;

    private ClosedForms() {}

    public static double log2OnePlus(double x) {
        return Math.log1p(x) / Math.log(2);
    }

    /** Returns E[f(X)] for X ~ Gamma(shape, 1), a sum of so many unit exponentials. Shape 0 gives f(0). */
    public static double overGamma(int shape, DoubleUnaryOperator f) {
        return shape == 0 ? f.applyAsDouble(0) : integrate(GammaDistribution.of(shape, 1)::density, f);
    }

    /**
     * Returns E[log2(1 + S / (N0 + I))] in bit/s/Hz.
     *
     * @param dimensions S ~ Gamma(dimensions, 1): the beam is matched to its channel within a space of this size
     * @param interferers I ~ Gamma(interferers, 1): so many other beams ignore this user
     */
    public static double meanRateBpsHz(int dimensions, int interferers, double snrDb) {
        double noise = Decibels.toRatio(-snrDb);
        return overGamma(interferers, heard -> overGamma(dimensions, signal -> log2OnePlus(signal / (noise + heard))));
    }

    /** Returns E[log2(1 + SNR·X)] for X the largest of so many unit exponentials. */
    public static double bestUserRateBpsHz(int users, double snrDb) {
        return integrate(
                x -> users * Math.exp(-x) * Math.pow(-Math.expm1(-x), users - 1.0),
                x -> log2OnePlus(Decibels.toRatio(snrDb) * x));
    }

    private static double integrate(DoubleUnaryOperator density, DoubleUnaryOperator f) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> Math.exp(LEAST_LOG + step * LOG_STEP))
                .map(x -> LOG_STEP * x * density.applyAsDouble(x) * f.applyAsDouble(x))
                .sum();
    }
}
