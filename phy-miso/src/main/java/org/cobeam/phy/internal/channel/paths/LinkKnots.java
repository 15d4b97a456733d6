package org.cobeam.phy.internal.channel.paths;

import java.util.List;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.internal.channel.knots.KnotClock;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.array.Turns;
import org.cobeam.phy.spi.path.ArrayResponse;
import org.cobeam.phy.spi.path.PathLinks;
import org.cobeam.phy.spi.path.Paths;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a link's channel, with unit mean power, at a run of knots. A value depends on its key, link and knot alone.
 *
 * <p>A path turns by r_A·d/λ when the user has gone a displacement d, which is the Doppler term of TR 38.901 7.5-22. A user who
 * really moves has new paths for each leg of its way. Leg n is weighted by cos(π/2·(t/leg − n)) for one leg either side, so
 * the power stays even. The direct ray is the same wave in both legs: it follows the true range, and takes the weight squared.
 */
final class LinkKnots {
    /** Short against the distances over which spreads and angles change, and long against a fade. */
    private static final double LEAST_LEG_M = 1;

    private static final double LEAST_LEG_WAVELENGTHS = 12;
    // A direction cosine times a displacement, in these fixed-point units, is a phase whose whole turns overflow a
    // long.
    private static final double COSINE_UNIT = 0x1p40;
    private static final double WAVELENGTH_UNIT = 0x1p24;
    /** Phases are rounded to so many steps a turn, which errs by −61 dB and keeps the table in the fastest cache. */
    private static final int STEPS = 2048;

    private static final int STEP_SHIFT = Long.SIZE - Integer.numberOfTrailingZeros(STEPS);
    private static final long HALF_STEP = 1L << (STEP_SHIFT - 1);
    private static final float[] PHASORS = phasorTable();

    private final PathLinks links;
    private final PathLinks.@Nullable Motion motion;
    private final KnotClock clock;
    private final double wavelengthM;
    private final double speedMps;
    private final double legS;
    private final long keyBits;
    private final Paths paths = new Paths();
    private final ArrayResponse response;
    private final PathSum sum;
    private final int entriesLength;
    private final double[] anchor = new double[2];
    private final double[] place = new double[2];
    private final long[] eastward;
    private final long[] northward;
    private final float[] fades;
    // The wavelengths that a user who keeps its place is taken to go from knot to knot.
    private double stepEast;
    private double stepNorth;

    /** What all drops of a scenario share. The offsets are the subbands' distances from the carrier. */
    record Setup(Antennas antennas, KnotClock clock, List<Double> offsetsHz, double wavelengthM, double speedMps) {}

    LinkKnots(Setup setup, PathLinks links, long keyBits, int mostKnots, boolean moving) {
        this.links = links;
        this.keyBits = keyBits;
        clock = setup.clock();
        wavelengthM = setup.wavelengthM();
        speedMps = setup.speedMps();
        motion = moving && speedMps > 0 ? links.motion().orElse(null) : null;
        legS = Math.max(LEAST_LEG_M, LEAST_LEG_WAVELENGTHS * wavelengthM) / speedMps;
        response = new ArrayResponse(setup.antennas());
        sum = new PathSum(setup.offsetsHz(), setup.antennas().entries(), mostKnots);
        entriesLength = 2 * setup.antennas().entries();
        eastward = new long[mostKnots];
        northward = new long[mostKnots];
        fades = new float[mostKnots];
    }

    /**
     * Adds a link to a block's knots from one of them on. Knot 0 is number {@code origin} of the drop.
     *
     * @param block [subband][knot], each with the link's [entry][re, im] from {@code at}
     */
    void fill(int cell, int user, long origin, int from, float[][][] block, int at) {
        int to = block[0].length;
        if (motion == null) {
            walkOnTheSpot(user);
            sum.finish(sumPaths(cell, user, 0, origin + from, to - from), block, from, at);
            return;
        }
        long lastLeg = (long) Math.ceil(inLegs(origin + to - 1));
        for (long leg = (long) Math.floor(inLegs(origin + from)); leg <= lastLeg; leg++) {
            int first = from;
            while (first < to && inLegs(origin + first) <= leg - 1) {
                first++;
            }
            int end = first;
            while (end < to && inLegs(origin + end) < leg + 1) {
                end++;
            }
            if (end > first) {
                follow(motion, user, leg, origin + first, end - first);
                sum.finish(sumPaths(cell, user, leg, origin + first, end - first), block, first, at);
            }
        }
    }

    private double inLegs(long knot) {
        return clock.seconds(knot) / legS;
    }

    private void walkOnTheSpot(int user) {
        double headingTurns = RandomKey.derive(~keyBits, user) * 0x1p-64;
        double wavelengths = speedMps * clock.seconds(1) / wavelengthM;
        stepEast = wavelengths * Turns.cos(headingTurns);
        stepNorth = wavelengths * Turns.sin(headingTurns);
    }

    private void follow(PathLinks.Motion way, int user, long leg, long firstKnot, int knots) {
        way.place(user, leg * legS, anchor);
        for (int knot = 0; knot < knots; knot++) {
            way.place(user, clock.seconds(firstKnot + knot), place);
            eastward[knot] = Math.round((place[0] - anchor[0]) / wavelengthM * WAVELENGTH_UNIT);
            northward[knot] = Math.round((place[1] - anchor[1]) / wavelengthM * WAVELENGTH_UNIT);
            fades[knot] = (float) Turns.cos((inLegs(firstKnot + knot) - leg) / 4);
        }
    }

    /** Returns the factor that gives the sum unit mean power. */
    private float sumPaths(int cell, int user, long leg, long firstKnot, int knots) {
        paths.clear();
        long linkKey = RandomKey.derive(keyBits, (long) cell << 32 | user);
        links.trace(cell, user, motion == null ? 0 : leg * legS, RandomKey.derive(linkKey, leg), paths);
        Mount mount = links.mount(cell);
        double bearingDeg = links.userBearingDeg(user);
        double power = 0;
        sum.begin(knots);
        for (int path = 0; path < paths.count(); path++) {
            int row = sum.nextPath(paths.delayS(path));
            power += response.entries(paths, path, mount, bearingDeg, sum.entries(), row * entriesLength);
            double level = Turns.sin(paths.arrivalZenithDeg(path) * (1.0 / 360));
            double east = level * Turns.cos(paths.arrivalAzimuthDeg(path) * (1.0 / 360));
            double north = level * Turns.sin(paths.arrivalAzimuthDeg(path) * (1.0 / 360));
            if (motion == null) {
                long turnPerKnot = (long) ((east * stepEast + north * stepNorth) * 0x1p48) << (Long.SIZE - 48);
                turnEvenly(turnPerKnot * firstKnot, turnPerKnot, knots, sum.phasors(), 2 * knots * row);
            } else if (path == 0 && paths.directRangeM() > 0) {
                turnDirectRay(east, north, knots, sum.phasors(), 2 * knots * row);
            } else {
                turnPlaneWave(
                        (long) (east * COSINE_UNIT),
                        (long) (north * COSINE_UNIT),
                        knots,
                        sum.phasors(),
                        2 * knots * row);
            }
        }
        return power > 0 ? (float) (1 / Math.sqrt(power)) : 0;
    }

    private static void turnEvenly(long firstPhase, long turnPerKnot, int knots, float[] out, int at) {
        long phase = firstPhase + HALF_STEP;
        for (int i = at; i < at + 2 * knots; i += 2, phase += turnPerKnot) {
            int step = 2 * (int) (phase >>> STEP_SHIFT);
            out[i] = PHASORS[step];
            out[i + 1] = PHASORS[step + 1];
        }
    }

    private void turnPlaneWave(long east, long north, int knots, float[] out, int at) {
        for (int knot = 0; knot < knots; knot++) {
            long phase = east * eastward[knot] + north * northward[knot] + HALF_STEP;
            int step = 2 * (int) (phase >>> STEP_SHIFT);
            out[at + 2 * knot] = fades[knot] * PHASORS[step];
            out[at + 2 * knot + 1] = fades[knot] * PHASORS[step + 1];
        }
    }

    private void turnDirectRay(double east, double north, int knots, float[] out, int at) {
        double range = paths.directRangeM() / wavelengthM;
        for (int knot = 0; knot < knots; knot++) {
            double x = eastward[knot] / WAVELENGTH_UNIT;
            double y = northward[knot] / WAVELENGTH_UNIT;
            double squared = range * range - 2 * range * (east * x + north * y) + x * x + y * y;
            double nearer = range - Math.sqrt(Math.max(0, squared));
            out[at + 2 * knot] = (float) (fades[knot] * fades[knot] * Turns.cos(nearer));
            out[at + 2 * knot + 1] = (float) (fades[knot] * fades[knot] * Turns.sin(nearer));
        }
    }

    private static float[] phasorTable() {
        float[] table = new float[2 * STEPS];
        for (int step = 0; step < STEPS; step++) {
            table[2 * step] = (float) Turns.cos((double) step / STEPS);
            table[2 * step + 1] = (float) Turns.sin((double) step / STEPS);
        }
        return table;
    }
}
