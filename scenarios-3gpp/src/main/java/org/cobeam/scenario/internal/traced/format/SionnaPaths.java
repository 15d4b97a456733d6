package org.cobeam.scenario.internal.traced.format;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.path.Paths;

/** The paths of Sionna RT's {@code cir()}. Their gains hold the carrier's phase, and an unused path has a negative delay. */
final class SionnaPaths implements TracedLinks.PortPaths {
    private static final double LARGEST_POWER = Decibels.toRatio(RayTable.LARGEST_GAIN_DB);

    private final LinkArray gains;
    private final LinkArray delays;
    private final List<LinkArray> angles;
    private final int step;
    private final int paths;

    /** {@code angles} are the zenith and azimuth of departure and of arrival in radians, or none. */
    SionnaPaths(LinkArray gains, LinkArray delays, List<LinkArray> angles, int step) {
        this.gains = gains;
        this.delays = delays;
        this.angles = angles;
        this.step = step;
        paths = gains.innerLength(0);
    }

    /** Refuses any value that cannot be used. */
    void check(ReadingProgress progress) {
        int delayPairs = delays.perAntenna() ? userAntennas() * antennas() : 1;
        for (int position = 0; position < gains.positions(); position++) {
            progress.advanced(position, gains.positions());
            for (int cell = 0; cell < gains.cells(); cell++) {
                for (int pair = 0; pair < delayPairs; pair++) {
                    checkPaths(cell, position, pair / antennas(), pair % antennas());
                }
                if (!(gain(cell, position, userAntennas()) <= LARGEST_POWER)) {
                    throw gains.error(cell, position, "a gain that is NaN, or above 100 dB");
                }
            }
        }
    }

    private void checkPaths(int cell, int position, int userAntenna, int antenna) {
        for (int path = 0; path < paths; path++) {
            double delayS = delays.ofPath(cell, position, userAntenna, antenna, path);
            if (!(delayS <= RayTable.LONGEST_DELAY_S)) {
                throw delays.error(cell, position, "a delay of " + delayS + ", which must be in seconds");
            }
            for (int i = 0; delayS >= 0 && i < angles.size(); i++) {
                double angle = angles.get(i).ofPath(cell, position, userAntenna, antenna, path);
                if (!(i % 2 == 0 ? angle >= -1e-3 && angle <= Math.PI + 1e-3 : Math.abs(angle) <= 4 * Math.PI)) {
                    throw angles.get(i).error(cell, position, "an angle of " + angle + ", which must be in radians");
                }
            }
        }
    }

    @Override
    public int antennas() {
        return gains.antennas();
    }

    @Override
    public int userAntennas() {
        return gains.userAntennas();
    }

    @Override
    public double gain(int cell, int position, int userAntennas) {
        double sum = 0;
        for (int path = 0; path < paths; path++) {
            if (!delays.perAntenna() && delays.ofPath(cell, position, 0, 0, path) < 0) {
                continue;
            }
            for (int pair = 0; pair < userAntennas * antennas(); pair++) {
                int userAntenna = pair / antennas();
                int antenna = pair % antennas();
                if (!delays.perAntenna() || delays.ofPath(cell, position, userAntenna, antenna, path) >= 0) {
                    sum += gains.power(gains.at(cell, position, userAntenna, antenna, path, step));
                }
            }
        }
        return sum / (userAntennas * antennas());
    }

    /** With no synthetic array, each pair of antennas has paths of its own, which are zero at all other pairs. */
    @Override
    public void add(int cell, int position, int userAntennas, Paths out) {
        int pairs = userAntennas * antennas();
        int lists = delays.perAntenna() ? pairs : 1;
        for (int list = 0; list < lists; list++) {
            for (int path = 0; path < paths; path++) {
                double delayS = delays.ofPath(cell, position, list / antennas(), list % antennas(), path);
                if (delayS < 0) {
                    continue;
                }
                float[] entries = new float[2 * pairs];
                for (int pair = list; pair < (lists == 1 ? pairs : list + 1); pair++) {
                    long at = gains.at(cell, position, pair / antennas(), pair % antennas(), path, step);
                    entries[2 * pair] = (float) gains.values().re(at);
                    entries[2 * pair + 1] = (float) gains.values().im(at);
                }
                out.setEntries(
                        angles.isEmpty()
                                ? out.add(delayS, 90, 0, 90, drawnAzimuthDeg(cell, position, delayS))
                                : addAimed(cell, position, list, path, out),
                        entries);
            }
        }
    }

    /** Draws a direction for the Doppler shift. It goes by the first pair's nearest path, so all antennas agree on it. */
    private double drawnAzimuthDeg(int cell, int position, double ownDelayS) {
        int nearest = 0;
        double leastS = Double.POSITIVE_INFINITY;
        for (int path = 0; path < paths; path++) {
            double gapS = Math.abs(delays.ofPath(cell, position, 0, 0, path) - ownDelayS);
            if (gapS < leastS) {
                nearest = path;
                leastS = gapS;
            }
        }
        return 360 * (RandomKey.derive(RandomKey.derive(cell, position), nearest) * 0x1p-64);
    }

    private int addAimed(int cell, int position, int pair, int path, Paths out) {
        IntToDoubleFunction degrees =
                i -> Math.toDegrees(angles.get(i).ofPath(cell, position, pair / antennas(), pair % antennas(), path));
        return out.add(
                delays.ofPath(cell, position, pair / antennas(), pair % antennas(), path),
                degrees.applyAsDouble(0),
                degrees.applyAsDouble(1),
                degrees.applyAsDouble(2),
                degrees.applyAsDouble(3));
    }

    @Override
    public boolean hasDirections() {
        return !angles.isEmpty();
    }

    /** Takes the paths as traced between single elements: a vertical one, or a vertical and a horizontal one. */
    TracedLinks.Rays rays() {
        return new TracedLinks.Rays() {
            @Override
            public void add(int cell, int position, Paths out) {
                for (int path = 0; path < paths; path++) {
                    if (delays.ofPath(cell, position, 0, 0, path) < 0) {
                        continue;
                    }
                    int added = addAimed(cell, position, 0, path, out);
                    for (int pair = 0; pair < antennas() * antennas(); pair++) {
                        long at = gains.at(cell, position, pair / 2, pair % 2, path, step);
                        if (polarised()) {
                            out.setGain(
                                    added,
                                    pair / 2,
                                    pair % 2,
                                    gains.values().re(at),
                                    gains.values().im(at));
                        } else {
                            out.setGain(
                                    added, gains.values().re(at), gains.values().im(at));
                        }
                    }
                }
            }

            @Override
            public boolean polarised() {
                return antennas() == 2;
            }

            @Override
            public boolean fromFirstElement() {
                return false;
            }
        };
    }
}
