package org.cobeam.phy.internal.channel.independent;

import java.util.Arrays;
import java.util.BitSet;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.internal.array.LinearArray;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.ejml.data.ZMatrixRMaj;

/**
 * The true channels of a drop. A link is evaluated only when it is read, at the four knots around the slot, and
 * interpolated between them. Its value never depends on what was read before.
 */
final class FadingField implements ChannelSource {
    private static final int KNOTS = 4;

    private final LargeScale links;
    private final Scattering scattering;
    private final LinearArray array;
    private final TapDelayLine.Mixers mixers;
    private final int subbands;
    private final long keyBits;
    private final int width;
    private final int knotLength;
    // [cell][user][subband][user antenna][antenna][re, im][knot mod 4], and the newest knot that each link holds.
    private final float[][] knots;
    private final long[][] newestKnots;
    /** By [cell × users + user], whether a link's knots were mixed for a ray. */
    private final BitSet mixedForRay = new BitSet();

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
        subbands = mixers.plain().numRows;
        keyBits = key.bits();
        width = array.layout().linkWidth();
        knotLength = subbands * width;
        knots = new float[links.cells()][Math.multiplyExact(links.users(), KNOTS * knotLength)];
        newestKnots = new long[links.cells()][links.users()];
        for (long[] ofCell : newestKnots) {
            Arrays.fill(ofCell, Long.MIN_VALUE);
        }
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
        if (newestKnots[cell][user] != lastKnot) {
            drawKnots(cell, user);
        }
        interpolate(cell, user, subband, Math.sqrt(links.meanSnr(cell, user)), out, at);
    }

    /** A large network's links are far apart in memory. A short first pass lets the processor fetch many at once. */
    @Override
    public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
        float[] values = knots[cell];
        long[] newest = newestKnots[cell];
        boolean stale = false;
        for (int i = from; i < to; i++) {
            int first = KNOTS * (users[i] * knotLength + subband * width);
            stale |= newest[users[i]] != lastKnot;
            out[i * width] = Math.sqrt(links.meanSnr(cell, users[i]));
            out[i * width + 1] = prefetch(values, first);
        }
        for (int i = from; i < to; i++) {
            if (stale && newest[users[i]] != lastKnot) {
                drawKnots(cell, users[i]);
            }
            interpolate(cell, users[i], subband, out[i * width], out, i * width);
        }
    }

    /**
     * Reads the start, middle and end of a link's knots, which brings their cache lines in. Java has no prefetch instruction,
     * and its compiler drops a read whose value is unused, so the caller stores the sum where the second pass overwrites it.
     */
    private float prefetch(float[] values, int first) {
        return values[first] + values[first + 2 * width] + values[first + KNOTS * width - 1];
    }

    private void interpolate(int cell, int user, int subband, double amplitude, double[] out, int at) {
        boolean ray = array.hasRay(links, cell, user);
        if (subbands > 1 && ray != mixedForRay.get(cell * links.users() + user)) {
            // A moving user gained or lost line of sight. Old knots must go, or values would depend on when they were
            // read.
            mixedForRay.set(cell * links.users() + user, ray);
            newestKnots[cell][user] = Long.MIN_VALUE;
            drawKnots(cell, user);
        }
        float[] values = knots[cell];
        int from = KNOTS * (user * knotLength + subband * width);
        for (int i = at; i < at + width; i += 2, from += 2 * KNOTS) {
            out[i] = amplitude
                    * (weight0 * values[from]
                            + weight1 * values[from + 1]
                            + (weight2 * values[from + 2] + weight3 * values[from + 3]));
            out[i + 1] = amplitude
                    * (weight0 * values[from + 4]
                            + weight1 * values[from + 5]
                            + (weight2 * values[from + 6] + weight3 * values[from + 7]));
        }
        if (ray) {
            array.addRay(
                    out,
                    at,
                    amplitude,
                    links.departureAngleRad(cell, user),
                    scattering.rayPhaseTurns(linkKey(cell, user), slot));
        }
    }

    private long linkKey(int cell, int user) {
        return RandomKey.derive(keyBits, (long) cell << 32 | user);
    }

    private void drawKnots(int cell, int user) {
        long linkKey = linkKey(cell, user);
        ZMatrixRMaj mixer = mixedForRay.get(cell * links.users() + user) ? mixers.besideRay() : mixers.plain();
        for (long knot = Math.max(firstKnot, newestKnots[cell][user] + 1); knot <= lastKnot; knot++) {
            scattering.draw(linkKey, knot, processes);
            int at = KNOTS * user * knotLength + (int) (knot & 3);
            for (int subband = 0; subband < mixer.numRows; subband++, at += KNOTS * width) {
                double[] h = mixer.numRows == 1 ? processes : mix(mixer, subband);
                array.correlate(h, 0);
                for (int i = 0; i < width; i++) {
                    knots[cell][at + KNOTS * i] = (float) h[i];
                }
            }
        }
        newestKnots[cell][user] = lastKnot;
    }

    private double[] mix(ZMatrixRMaj mixer, int subband) {
        int row = 2 * subband * mixer.numCols;
        for (int i = 0; i < width; i += 2) {
            double re = 0;
            double im = 0;
            for (int m = row, from = i; from < processes.length; m += 2, from += width) {
                re += mixer.data[m] * processes[from] - mixer.data[m + 1] * processes[from + 1];
                im += mixer.data[m] * processes[from + 1] + mixer.data[m + 1] * processes[from];
            }
            mixed[i] = re;
            mixed[i + 1] = im;
        }
        return mixed;
    }
}
