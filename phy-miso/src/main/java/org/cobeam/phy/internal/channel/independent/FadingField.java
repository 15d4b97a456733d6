package org.cobeam.phy.internal.channel.independent;

import java.util.Arrays;
import java.util.BitSet;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.internal.array.LinearArray;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.sums.RowSums;
import org.ejml.data.ZMatrixRMaj;

/**
 * The true channels of a drop. A link is evaluated only when it is read, at the four knots around the slot, and
 * interpolated between them. Its value never depends on what was read before.
 */
final class FadingField implements ChannelSource {
    private static final int KNOTS = 4;

    /** So many values are written out one by one, since a loop this short would mostly be overhead. */
    private static final int RUN = 8;

    /** Up to this size, the knots stay in the processor's caches. */
    private static final double CACHED_BYTES = 2e6;

    private final LargeScale links;
    private final Scattering scattering;
    private final LinearArray array;
    private final TapDelayLine.Mixers mixers;
    private final long keyBits;
    private final int width;
    private final int linkLength;
    private final boolean prefetches;

    // [cell][user][subband][user antenna][antenna][re, im][knot mod 4], and the newest knot that each link holds.
    private final float[][] knots;
    private final long[][] newestKnots;

    /** By [cell × users + user], whether a link's knots were mixed for a ray. */
    private final BitSet mixedForRay = new BitSet();

    private final RowSums sums;
    private final double[] processes;
    private final double[] mixed;
    private final float[] weights = new float[KNOTS];
    private float weight0;
    private float weight1;
    private float weight2;
    private float weight3;
    private long slot;
    private long firstKnot;
    private long lastKnot;

    FadingField(LargeScale links, TapDelayLine.Mixers mixers, LinearArray array, Scattering scattering, RandomKey key) {
        this.links = links;
        this.scattering = scattering;
        this.array = array;
        this.mixers = mixers;
        int subbands = mixers.plain().numRows;
        keyBits = key.bits();
        width = array.layout().linkWidth();
        linkLength = KNOTS * subbands * width;
        prefetches = (double) bytesPerLink(array.layout(), subbands) * links.cells() * links.users() > CACHED_BYTES;
        knots = new float[links.cells()][Math.multiplyExact(links.users(), linkLength)];
        newestKnots = new long[links.cells()][links.users()];
        for (long[] ofCell : newestKnots) {
            Arrays.fill(ofCell, Long.MIN_VALUE);
        }
        sums = RowSums.forAntennas(array.layout().antennas());
        processes = new double[mixers.plain().numCols * width];
        mixed = new double[width];
    }

    /** Returns the memory that one link takes. */
    static long bytesPerLink(ChannelLayout layout, int subbands) {
        return (long) Float.BYTES * KNOTS * layout.linkWidth() * subbands + Long.BYTES;
    }

    @Override
    public void advanceTo(long newSlot) {
        slot = newSlot;
        long spacing = scattering.knotSlots();
        long knot = Math.floorDiv(slot, spacing);
        firstKnot = spacing == 1 ? knot : knot - 1;
        lastKnot = spacing == 1 ? knot : knot + 2;
        // Lagrange weights of the knots at −1, 0, 1 and 2.
        double x = (double) Math.floorMod(slot, spacing) / spacing;
        weights[(int) ((knot - 1) & 3)] = (float) (-x * (x - 1) * (x - 2) / 6);
        weights[(int) (knot & 3)] = (float) ((x + 1) * (x - 1) * (x - 2) / 2);
        weights[(int) ((knot + 1) & 3)] = (float) (-(x + 1) * x * (x - 2) / 2);
        weights[(int) ((knot + 2) & 3)] = (float) ((x + 1) * x * (x - 1) / 6);
        weight0 = weights[0];
        weight1 = weights[1];
        weight2 = weights[2];
        weight3 = weights[3];
    }

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        boolean ray = array.hasRay(links, cell, user);
        if (array.hasRays() && mixers.plain().numRows > 1 && ray != mixedForRay.get(cell * links.users() + user)) {
            // A moving user gained or lost line of sight. Old knots must go, or values would depend on when they were
            // read.
            mixedForRay.set(cell * links.users() + user, ray);
            newestKnots[cell][user] = Long.MIN_VALUE;
        }
        if (newestKnots[cell][user] != lastKnot) {
            drawKnots(cell, user);
        }
        double amplitude = Math.sqrt(links.meanSnr(cell, user));
        interpolate(knots[cell], user * linkLength + KNOTS * subband * width, amplitude, out, at);
        if (ray) {
            array.addRay(
                    out,
                    at,
                    amplitude,
                    links.departureAngleRad(cell, user),
                    scattering.rayPhaseTurns(linkKey(cell, user), slot));
        }
    }

    /** A large network's links are far apart in memory. A short first pass lets the processor fetch many at once. */
    @Override
    public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
        float[] values = knots[cell];
        long[] newest = newestKnots[cell];
        int offset = KNOTS * subband * width;
        for (int i = from; i < to && prefetches; i++) {
            out[i * width] = prefetch(values, users[i] * linkLength + offset) + (float) newest[users[i]];
            out[i * width + 1] = links.meanSnr(cell, users[i]);
        }
        if (width != RUN || array.hasRays()) {
            for (int i = from; i < to; i++) {
                read(cell, users[i], subband, out, i * width);
            }
            return;
        }
        for (int i = from; i < to; i++) {
            int user = users[i];
            if (newest[user] != lastKnot) {
                drawKnots(cell, user);
            }
            interpolateRun(values, user * linkLength + offset, Math.sqrt(links.meanSnr(cell, user)), out, i * RUN);
        }
    }

    /**
     * Reads the start, middle and end of a link's knots, which brings their cache lines in. Java has no prefetch instruction,
     * and its compiler drops a read whose value is unused, so the caller stores the sum where the second pass overwrites it.
     */
    private float prefetch(float[] values, int first) {
        return values[first] + values[first + 2 * width] + values[first + KNOTS * width - 1];
    }

    private void interpolate(float[] values, int first, double amplitude, double[] out, int at) {
        if (width == RUN) {
            interpolateRun(values, first, amplitude, out, at);
            return;
        }
        int i = 0;
        for (; i + RUN <= width; i += RUN) {
            interpolateRun(values, first + KNOTS * i, amplitude, out, at + i);
        }
        for (; i < width; i++) {
            out[at + i] = amplitude * between(values, first + KNOTS * i);
        }
    }

    private void interpolateRun(float[] values, int from, double amplitude, double[] out, int at) {
        out[at] = amplitude * between(values, from);
        out[at + 1] = amplitude * between(values, from + KNOTS);
        out[at + 2] = amplitude * between(values, from + 2 * KNOTS);
        out[at + 3] = amplitude * between(values, from + 3 * KNOTS);
        out[at + 4] = amplitude * between(values, from + 4 * KNOTS);
        out[at + 5] = amplitude * between(values, from + 5 * KNOTS);
        out[at + 6] = amplitude * between(values, from + 6 * KNOTS);
        out[at + 7] = amplitude * between(values, from + 7 * KNOTS);
    }

    private float between(float[] values, int from) {
        return weight0 * values[from]
                + weight1 * values[from + 1]
                + (weight2 * values[from + 2] + weight3 * values[from + 3]);
    }

    private long linkKey(int cell, int user) {
        return RandomKey.derive(keyBits, (long) cell << 32 | user);
    }

    private void drawKnots(int cell, int user) {
        long linkKey = linkKey(cell, user);
        float[] values = knots[cell];
        ZMatrixRMaj mixer = mixedForRay.get(cell * links.users() + user) ? mixers.besideRay() : mixers.plain();
        for (long knot = Math.max(firstKnot, newestKnots[cell][user] + 1); knot <= lastKnot; knot++) {
            scattering.draw(linkKey, knot, processes);
            int at = user * linkLength + (int) (knot & 3);
            for (int subband = 0; subband < mixer.numRows; subband++, at += KNOTS * width) {
                double[] h = mixer.numRows == 1 ? processes : mix(mixer, subband);
                array.correlate(h, 0);
                for (int i = 0; i < width; i++) {
                    values[at + KNOTS * i] = (float) h[i];
                }
            }
        }
        newestKnots[cell][user] = lastKnot;
    }

    private double[] mix(ZMatrixRMaj mixer, int subband) {
        int row = mixer.getIndex(subband, 0);
        int terms = mixers.triangular() ? subband + 1 : mixer.numCols;
        sums.sum(mixer.data, row, row + 2 * terms, processes, 0, width, width, mixed, 0);
        return mixed;
    }
}
