package org.cobeam.phy.spi.path;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paths of one link, apart from any antenna. It is filled again for each link.
 *
 * <p>A path's gain is as a ray tracer gives it: the user receives gain × what the cell sends, with no conjugate, and the
 * carrier's phase is already in it. At Δf from the carrier it turns by exp(−j2π·Δf·delay). Angles are global and in degrees:
 * zenith from straight up (0 to 180), azimuth anticlockwise from the x axis. Both directions point away from their own end.
 * Paths of one delay cost least when they follow each other.
 */
public final class Paths {
    private static final int DELAY = 0;
    private static final int DEPARTURE = 1;
    private static final int ARRIVAL = 3;
    private static final int GAINS = 5;
    private static final int STRIDE = GAINS + 8;

    private double[] values = new double[32 * STRIDE];
    private float @Nullable [][] entries;
    private int count;
    private double directRangeM;

    public void clear() {
        count = 0;
        entries = null;
        directRangeM = 0;
    }

    /** Adds a path, and returns its number for {@link #setGain}. Its gain is zero until then. */
    public int add(
            double delayS,
            double departureZenithDeg,
            double departureAzimuthDeg,
            double arrivalZenithDeg,
            double arrivalAzimuthDeg) {
        int at = count * STRIDE;
        if (at == values.length) {
            values = Arrays.copyOf(values, 2 * at);
        }
        values[at + DELAY] = delayS;
        values[at + DEPARTURE] = departureZenithDeg;
        values[at + DEPARTURE + 1] = departureAzimuthDeg;
        values[at + ARRIVAL] = arrivalZenithDeg;
        values[at + ARRIVAL + 1] = arrivalAzimuthDeg;
        for (int i = GAINS; i < STRIDE; i++) {
            values[at + i] = 0;
        }
        return count++;
    }

    /** Gives a path one gain that keeps the polarisation, as the direct path's diag(g, −g) does (TR 38.901 7.5-29). */
    public void setGain(int path, double re, double im) {
        setGain(path, 0, 0, re, im);
        setGain(path, 1, 1, -re, -im);
    }

    /** Sets one entry of a path's 2 × 2 gain. At each end, 0 is the field along θ (vertical) and 1 that along φ. */
    public void setGain(int path, int userField, int cellField, double re, double im) {
        int at = path * STRIDE + GAINS + 4 * userField + 2 * cellField;
        values[at] = re;
        values[at + 1] = im;
    }

    /**
     * Gives a path that a tracer has already taken through its own arrays, as [user antenna][port][re, im]. Its gain and
     * its departure then play no part. Either all paths of a link are given so, or none.
     */
    public void setEntries(int path, float[] given) {
        if (entries == null || entries.length <= path) {
            entries = Arrays.copyOf(entries == null ? new float[0][] : entries, 2 * path + 32);
        }
        entries[path] = given;
    }

    /** Returns what {@link #setEntries} gave, or null. */
    float @Nullable [] entries(int path) {
        return entries == null ? null : entries[path];
    }

    /** Says that path 0 is the direct one and this long. A moving user's direct ray then keeps its phase from leg to leg. */
    public void markDirect(double rangeM) {
        directRangeM = rangeM;
    }

    /** Returns the length of the direct path, or 0 if none is marked. */
    public double directRangeM() {
        return directRangeM;
    }

    public int count() {
        return count;
    }

    public double delayS(int path) {
        return values[path * STRIDE + DELAY];
    }

    public double departureZenithDeg(int path) {
        return values[path * STRIDE + DEPARTURE];
    }

    public double departureAzimuthDeg(int path) {
        return values[path * STRIDE + DEPARTURE + 1];
    }

    public double arrivalZenithDeg(int path) {
        return values[path * STRIDE + ARRIVAL];
    }

    public double arrivalAzimuthDeg(int path) {
        return values[path * STRIDE + ARRIVAL + 1];
    }

    public double gainRe(int path, int userField, int cellField) {
        return values[path * STRIDE + GAINS + 4 * userField + 2 * cellField];
    }

    public double gainIm(int path, int userField, int cellField) {
        return values[path * STRIDE + GAINS + 4 * userField + 2 * cellField + 1];
    }

    /** Returns the power that a path carries from one vertical isotropic antenna to another. */
    public double power(int path) {
        return gainRe(path, 0, 0) * gainRe(path, 0, 0) + gainIm(path, 0, 0) * gainIm(path, 0, 0);
    }
}
