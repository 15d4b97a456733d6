package org.cobeam.scenario.internal.traced.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.config.spi.array.Expansion;
import org.cobeam.phy.spi.array.Turns;
import org.cobeam.phy.spi.path.Paths;

/** Rays of one polarisation, packed as 28 bytes each. A reader fills it cell by cell, and position by position. */
final class RayTable implements TracedLinks.Rays {
    static final double LONGEST_DELAY_S = 0.01;
    static final double LARGEST_GAIN_DB = 100;

    /** Delay, departure zenith and azimuth, arrival zenith and azimuth, and the gain's two parts. */
    private static final int STRIDE = 7;

    private static final int MOST_VALUES = 1 << 30;
    private static final double NEPERS_PER_DB = Math.log(10) / 20;

    private final String source;
    private final List<float[]> raysOfCells = new ArrayList<>();
    /** For each cell, where each position's rays end. */
    private final List<int[]> endsOfCells = new ArrayList<>();

    private float[] rays = new float[1024 * STRIDE];
    private int length;
    private IntStream.Builder ends = IntStream.builder();

    /** A direction in degrees. */
    record Direction(double zenithDeg, double azimuthDeg) {
        /** Allows for rounding in a file. */
        boolean valid() {
            return zenithDeg >= -0.01 && zenithDeg <= 180.01 && Math.abs(azimuthDeg) <= 720;
        }
    }

    RayTable(Path source) {
        this.source = source.toString();
    }

    /** Adds a ray to the link in hand, whose phase includes the carrier's. Returns why it cannot be, or an empty text. */
    String add(double gainDb, double phaseTurns, double delayS, Direction departure, Direction arrival) {
        if (!(gainDb <= LARGEST_GAIN_DB) || !(Math.abs(phaseTurns) < 1e12)) {
            return "a gain of " + gainDb + " dB with a phase of " + 360 * phaseTurns + " degrees";
        }
        if (!(delayS >= 0 && delayS <= LONGEST_DELAY_S)) {
            return "a delay of " + delayS + ", which must be in seconds";
        }
        if (!departure.valid() || !arrival.valid()) {
            Direction bad = departure.valid() ? arrival : departure;
            return "a zenith of " + bad.zenithDeg() + " with an azimuth of " + bad.azimuthDeg()
                    + "; a zenith runs from 0 to 180 degrees";
        }
        if (length == rays.length) {
            Expansion.checkRoom(source, 2L * length > MOST_VALUES ? Double.MAX_VALUE : 2.0 * Float.BYTES * length);
            rays = Arrays.copyOf(rays, 2 * length);
        }
        double amplitude = Math.exp(NEPERS_PER_DB * gainDb);
        rays[length++] = (float) delayS;
        rays[length++] = (float) departure.zenithDeg();
        rays[length++] = (float) departure.azimuthDeg();
        rays[length++] = (float) arrival.zenithDeg();
        rays[length++] = (float) arrival.azimuthDeg();
        rays[length++] = (float) (amplitude * Turns.cos(phaseTurns));
        rays[length++] = (float) (amplitude * Turns.sin(phaseTurns));
        return "";
    }

    void endPosition() {
        ends.add(length);
    }

    void endCell() {
        Expansion.checkRoom(source, (double) Float.BYTES * length);
        raysOfCells.add(Arrays.copyOf(rays, length));
        endsOfCells.add(ends.build().toArray());
        ends = IntStream.builder();
        length = 0;
    }

    @Override
    public void add(int cell, int position, Paths out) {
        float[] all = raysOfCells.get(cell);
        int[] cellEnds = endsOfCells.get(cell);
        for (int at = position == 0 ? 0 : cellEnds[position - 1]; at < cellEnds[position]; at += STRIDE) {
            out.setGain(out.add(all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4]), all[at + 5], all[at + 6]);
        }
    }

    @Override
    public boolean polarised() {
        return false;
    }

    /** DeepMIMO and ns-3 both count an array's elements from its corner. */
    @Override
    public boolean fromFirstElement() {
        return true;
    }
}
