package org.cobeam.scenario.internal.propagation;

import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;

/**
 * A random surface whose values are standard normal, with correlation exp(−Δ) at a distance Δ (TR 38.901 7.4.4).
 *
 * <p>It is a sum of plane waves with Rayleigh amplitudes. Their wave numbers k follow the two-dimensional spectrum of
 * that correlation, whose distribution function is 1 − 1/√(1 + k²). Over drops, the correlation and the law at each
 * place are exact for any number of waves, and a surface needs no grid however large the area is.
 */
public final class GaussianField {
    private static final int WAVES = 32;
    private static final int STEPS_PER_TURN = 4096;
    /** A table is several times faster than {@code Math.cos}, and its steps move a value by under 0.002. */
    private static final double[] COSINE = IntStream.range(0, STEPS_PER_TURN)
            .mapToDouble(step -> StrictMath.cos(2 * Math.PI * (step + 0.5) / STEPS_PER_TURN))
            .toArray();

    private final double[] stepsPerX = new double[WAVES];
    private final double[] stepsPerY = new double[WAVES];
    private final double[] phaseSteps = new double[WAVES];
    private final double[] amplitude = new double[WAVES];

    public GaussianField(RandomKey key) {
        RandomStream random = key.stream();
        for (int wave = 0; wave < WAVES; wave++) {
            // One wave from each equal slice of the spectrum gives every surface both its fine and its coarse detail.
            double tail = (wave + 1 - random.nextDouble()) / WAVES;
            double steps = Math.sqrt(1 / (tail * tail) - 1) * STEPS_PER_TURN / (2 * Math.PI);
            double directionRad = 2 * Math.PI * random.nextDouble();
            stepsPerX[wave] = steps * Math.cos(directionRad);
            stepsPerY[wave] = steps * Math.sin(directionRad);
            phaseSteps[wave] = STEPS_PER_TURN * random.nextDouble();
            amplitude[wave] = Math.sqrt(2 * random.nextExponential() / WAVES);
        }
    }

    /** Returns the value at a place, given in correlation distances. */
    public double at(double x, double y) {
        double sum = 0;
        for (int wave = 0; wave < WAVES; wave++) {
            long step = (long) Math.floor(stepsPerX[wave] * x + stepsPerY[wave] * y + phaseSteps[wave]);
            sum += amplitude[wave] * COSINE[(int) step & (STEPS_PER_TURN - 1)];
        }
        return sum;
    }
}
