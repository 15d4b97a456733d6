package org.cobeam.phy.spi.array;

import java.util.stream.IntStream;

/** Sines and cosines of angles in turns, from a table. They are several times faster than {@link Math}'s. */
public final class Turns {
    /** The table's steps in one turn. */
    public static final int STEPS = 4096;

    private static final double[] COSINES = IntStream.range(0, STEPS)
            .mapToDouble(step -> StrictMath.cos(2 * Math.PI * step / STEPS))
            .toArray();

    private Turns() {}

    /** Returns the cosine of a whole number of steps. */
    public static double cosOfStep(int step) {
        return COSINES[step & (STEPS - 1)];
    }

    /** Returns the sine of a whole number of steps. */
    public static double sinOfStep(int step) {
        return COSINES[(step - STEPS / 4) & (STEPS - 1)];
    }

    /** Returns cos(2π·turns) to within 1e-10. */
    public static double cos(double turns) {
        double steps = turns * STEPS;
        double nearest = Math.rint(steps);
        double restRad = (steps - nearest) * (2 * Math.PI / STEPS);
        int step = (int) (long) nearest;
        return cosOfStep(step) * (1 - 0.5 * restRad * restRad) - sinOfStep(step) * restRad;
    }

    /** Returns sin(2π·turns) to within 1e-10. */
    public static double sin(double turns) {
        return cos(turns - 0.25);
    }
}
