package org.cobeam.mac.internal.scheme.freeset;

/** The paper's bound on the mean rate of a user outside the set, in a form that cannot overflow. */
public final class Lemma3 {
    private static final double EULER_GAMMA = 0.5772156649015329;
    private static final double PRECISION = 1e-15;

    private Lemma3() {}

    /**
     * Returns E[1 / (x + Y)] = eˣ·E<sub>n</sub>(x) for Y ~ Gamma(n, 1). With n = users − 1 and x the inverse SNR of one
     * beam, (antennas − α) times this is the mean SINR of a user outside the set.
     */
    public static double meanInverse(int n, double x) {
        if (n == 0) {
            return 1 / x;
        }
        return x > 1 ? continuedFraction(n, x) : upwardRecurrence(n, x);
    }

    /** Abramowitz and Stegun 5.1.22, contracted, by Lentz's method. */
    private static double continuedFraction(int n, double x) {
        double numerator = Double.MAX_VALUE;
        double denominator = 1 / (x + n);
        double value = denominator;
        double change = 0;
        for (int i = 1; i < 1000 && Math.abs(change - 1) > PRECISION; i++) {
            double a = -i * (n - 1.0 + i);
            double b = x + n + 2.0 * i;
            denominator = 1 / (a * denominator + b);
            numerator = b + a / numerator;
            change = numerator * denominator;
            value *= change;
        }
        return value;
    }

    /** The series of E₁ (5.1.11), then E<sub>k+1</sub> = (e⁻ˣ − x·E<sub>k</sub>) / k (5.1.14), which is stable for x ≤ 1. */
    private static double upwardRecurrence(int n, double x) {
        double sum = -EULER_GAMMA - Math.log(x);
        double term = -1;
        for (int k = 1; Math.abs(term) > PRECISION; k++) {
            term *= -x / k;
            sum += term / k;
        }
        double value = Math.exp(x) * sum;
        for (int k = 1; k < n; k++) {
            value = (1 - x * value) / k;
        }
        return value;
    }
}
