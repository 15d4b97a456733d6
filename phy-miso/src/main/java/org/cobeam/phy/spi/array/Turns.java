package org.cobeam.phy.spi.array;

import java.util.stream.IntStream;

/**
 * Sines and cosines of angles in turns, from a table. They are several times faster than {@link Math}'s, and the compiler
 * shares the work between the two of one angle.
 */
public final class Turns {
    private static final int STEPS = 1024;
    /** Added to a number, this rounds it to a whole one, which the sum's lowest bits then hold. */
    private static final double ROUNDER = 0x1.8p52;
    /** [step][cos, sin]. */
    private static final double[] PHASORS = IntStream.range(0, 2 * STEPS)
            .mapToDouble(
                    i -> i % 2 == 0 ? StrictMath.cos(Math.PI * i / STEPS) : StrictMath.sin(Math.PI * (i - 1) / STEPS))
            .toArray();

    private Turns() {}

    /** Returns the cosine of a whole number of steps, of which a turn has 1,024. */
    public static double cosOfStep(int step) {
        return PHASORS[2 * (step & (STEPS - 1))];
    }

    /** Returns the sine of a whole number of steps. */
    public static double sinOfStep(int step) {
        return PHASORS[2 * (step & (STEPS - 1)) + 1];
    }

    /** Returns cos(2π·turns) to within 1e-11. */
    public static double cos(double turns) {
        int step = nearestStep(turns);
        return cosOfStep(step) * cosOfRest(turns) - sinOfStep(step) * sinOfRest(turns);
    }

    /** Returns sin(2π·turns) to within 1e-11. */
    public static double sin(double turns) {
        int step = nearestStep(turns);
        return sinOfStep(step) * cosOfRest(turns) + cosOfStep(step) * sinOfRest(turns);
    }

    private static int nearestStep(double turns) {
        return (int) Double.doubleToRawLongBits(turns * STEPS + ROUNDER);
    }

    private static double restRad(double turns) {
        return (turns * STEPS - (turns * STEPS + ROUNDER - ROUNDER)) * (2 * Math.PI / STEPS);
    }

    private static double cosOfRest(double turns) {
        return 1 - 0.5 * restRad(turns) * restRad(turns);
    }

    private static double sinOfRest(double turns) {
        return restRad(turns) * (1 - (1.0 / 6) * restRad(turns) * restRad(turns));
    }
}
