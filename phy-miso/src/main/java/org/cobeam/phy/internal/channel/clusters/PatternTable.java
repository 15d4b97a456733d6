package org.cobeam.phy.internal.channel.clusters;

import java.util.function.DoubleUnaryOperator;
import org.cobeam.phy.spi.array.PortPattern;

/**
 * An upright port's gain by look-up, in steps of 0.044 degrees. Attachment sums it over every ray from every cell to every
 * user, which the formula would make the costliest part of a drop.
 */
final class PatternTable {
    private static final int STEPS = 8192;
    private static final double STEPS_PER_DEG = STEPS / 360.0;
    private static final int SIDE_STEPS = 1024;

    // An element's gain is the product of its two cuts, down to a floor (TR 38.901 Table 7.3-1).
    private final float[] verticalCut;
    private final float[] horizontalCut;
    private final float floor;
    private final float[] columnGain;
    private final float[] sines = tabulate(deg -> Math.sin(Math.toRadians(deg)));
    /** The gain of the columns side by side, by the direction's part along them; empty for one column. */
    private final float[] sideGain;

    PatternTable(PortPattern port, int portColumns) {
        PortPattern element = new PortPattern(0, port.sectored(), 1, 0);
        PortPattern column = new PortPattern(port.elementGainDb(), false, port.elements(), port.tiltDeg());
        verticalCut = tabulate(deg -> Math.pow(element.field(Math.abs(deg), 0), 2));
        horizontalCut = tabulate(deg -> Math.pow(element.field(90, deg), 2));
        floor = (float) Math.pow(element.field(90, 180), 2);
        columnGain = tabulate(deg -> Math.pow(column.field(Math.abs(deg), 0), 2));
        sideGain = new float[portColumns == 1 ? 0 : 2 * SIDE_STEPS + 1];
        for (int i = 0; i < sideGain.length; i++) {
            sideGain[i] = (float) Math.pow(PortPattern.lineField(portColumns, (double) i / SIDE_STEPS - 1), 2);
        }
    }

    /** Returns the sum of the gains along rays {@code from} to {@code to − 1}. */
    double sum(double[] zenithsDeg, double[] azimuthsDeg, int from, int to, double bearingDeg) {
        double sum = 0;
        for (int ray = from; ray < to; ray++) {
            int zenith = step(zenithsDeg[ray]);
            int azimuth = step(azimuthsDeg[ray] - bearingDeg);
            float gain = Math.max(floor, verticalCut[zenith] * horizontalCut[azimuth]) * columnGain[zenith];
            sum += sideGain.length == 0
                    ? gain
                    : gain * sideGain[(int) (SIDE_STEPS * (1 + sines[zenith] * sines[azimuth]) + 0.5f)];
        }
        return sum;
    }

    /** Whole turns are added so that the cast rounds negative angles down too. */
    private static int step(double deg) {
        return (int) (deg * STEPS_PER_DEG + (64 * STEPS + 0.5)) & (STEPS - 1);
    }

    /** Tabulates a function of an angle from −180 to 180, all the way round from 0. */
    private static float[] tabulate(DoubleUnaryOperator ofDeg) {
        float[] table = new float[STEPS];
        for (int step = 0; step < STEPS; step++) {
            table[step] = (float) ofDeg.applyAsDouble((step <= STEPS / 2 ? step : step - STEPS) / STEPS_PER_DEG);
        }
        return table;
    }
}
