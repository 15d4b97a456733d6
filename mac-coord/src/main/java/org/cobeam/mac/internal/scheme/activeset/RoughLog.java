package org.cobeam.mac.internal.scheme.activeset;

import java.util.stream.IntStream;

/** Natural logarithms to within 1e-8, which is far below a sketch's finest step. Unlike {@link Math#log}, they need no call. */
final class RoughLog {
    private static final int STEP_BITS = 8;
    private static final int STEPS = 1 << STEP_BITS;
    private static final int FRACTION_BITS = 52;
    private static final long ONE_BITS = Double.doubleToRawLongBits(1);

    // For the middle of each step from 1 to 2.
    private static final double[] INVERSES =
            IntStream.range(0, STEPS).mapToDouble(step -> 1 / middle(step)).toArray();
    private static final double[] LOGS = IntStream.range(0, STEPS)
            .mapToDouble(step -> StrictMath.log(middle(step)))
            .toArray();
    private static final double LOG_OF_2 = StrictMath.log(2);

    private RoughLog() {}

    /** Takes a finite number of at least {@link Double#MIN_NORMAL}. */
    static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int step = (int) (bits >>> (FRACTION_BITS - STEP_BITS)) & (STEPS - 1);
        long exponent = (bits - ONE_BITS) >> FRACTION_BITS;
        double rest = Double.longBitsToDouble(bits - (exponent << FRACTION_BITS)) * INVERSES[step] - 1;
        return (int) exponent * LOG_OF_2 + LOGS[step] + rest * (1 - 0.5 * rest);
    }

    private static double middle(int step) {
        return 1 + (step + 0.5) / STEPS;
    }
}
