package org.cobeam.phy.internal.channel.independent;

import java.util.Arrays;
import java.util.BitSet;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.internal.array.LinearArray;
import org.cobeam.phy.internal.channel.knots.KnotClock;
import org.cobeam.phy.internal.channel.knots.KnotLayout;
import org.cobeam.phy.internal.channel.knots.KnotReader;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.sums.RowSums;
import org.ejml.data.ZMatrixRMaj;

/**
 * The true channels of a drop. A link is evaluated only when it is read, at the six knots around the slot, and
 * interpolated between them. Its value never depends on what was read before.
 */
final class FadingField implements ChannelSource, KnotReader.Knots {
    private static final int KNOTS = KnotClock.TAPS;

    private final LargeScale links;
    private final Scattering scattering;
    private final KnotClock clock;
    private final LinearArray array;
    private final TapDelayLine.Mixers mixers;
    private final long keyBits;
    private final int width;
    private final KnotLayout layout;

    // [group][subband][knot mod 6], and the newest knot that each link holds, [user × cells + cell].
    private final float[][][][] knots;
    private final long[] newestKnots;

    /** For each link, whether its knots were mixed for a ray. */
    private final BitSet mixedForRay = new BitSet();

    private final KnotReader reader;
    private final RowSums sums;
    private final double[] processes;
    private final double[] mixed;
    private final float[] weights = new float[KNOTS];
    private long slot;
    private long firstKnot;
    private long lastKnot;

    /** The links that lack the last knot, unless there are rays. */
    private int staleLinks;

    FadingField(LargeScale links, TapDelayLine.Mixers mixers, LinearArray array, Scattering scattering, RandomKey key) {
        this.links = links;
        this.scattering = scattering;
        this.array = array;
        this.mixers = mixers;
        clock = new KnotClock(scattering.knotSlots(), 1);
        keyBits = key.bits();
        width = array.layout().linkWidth();
        layout = new KnotLayout(links.cells(), links.users(), width);
        knots = new float[layout.groups()][mixers.plain().numRows][KNOTS][];
        for (int group = 0; group < knots.length; group++) {
            for (float[][] ring : knots[group]) {
                for (int knot = 0; knot < KNOTS; knot++) {
                    ring[knot] = layout.allocate(group);
                }
            }
        }
        newestKnots = new long[Math.multiplyExact(links.cells(), links.users())];
        Arrays.fill(newestKnots, Long.MIN_VALUE);
        staleLinks = newestKnots.length;
        reader = new KnotReader(layout, this);
        sums = RowSums.forAntennas(array.layout().antennas());
        processes = new double[mixers.plain().numCols * width];
        mixed = new double[width];
    }

    /** Returns the memory that one link takes. */
    static long bytesPerLink(ChannelLayout layout, int subbands) {
        return (long) Float.BYTES * layout.linkWidth() * (KNOTS * subbands + 1) + Long.BYTES;
    }

    @Override
    public void advanceTo(long newSlot) {
        slot = newSlot;
        long first = clock.knotOf(slot) - KnotClock.TAPS_BEFORE;
        // Where every slot is a knot, the others have no weight.
        firstKnot = clock.knotSlots() == 1 ? slot : first;
        long last = clock.knotSlots() == 1 ? slot : first + KNOTS - 1;
        staleLinks = last == lastKnot ? staleLinks : newestKnots.length;
        lastKnot = last;
        clock.weigh(slot, weights);
        reader.beginSlot(0);
        for (int tap = 0; tap < KNOTS; tap++) {
            reader.weights[Math.floorMod(first + tap, KNOTS)] = weights[tap];
        }
    }

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        reader.interpolate(cell, user, subband);
        write(cell, user, out, at);
    }

    @Override
    public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
        reader.interpolate(cell, users, from, to, subband);
        for (int i = from; i < to; i++) {
            write(cell, users[i], out, i * width);
        }
    }

    @Override
    public void expect(int[] cells, int cellCount, int[] users, int userCount, int subband) {
        reader.prepare(cells, cellCount, users, userCount, subband);
    }

    @Override
    public float[][] of(int group, int subband) {
        return knots[group][subband];
    }

    @Override
    public boolean areFresh() {
        return staleLinks == 0 && !array.hasRays();
    }

    @Override
    public void refresh(int cell, int user) {
        int link = user * layout.cells() + cell;
        if (array.hasRays() && knots[0].length > 1 && array.hasRay(links, cell, user) != mixedForRay.get(link)) {
            // A moving user gained or lost line of sight. Old knots must go, or values would depend on when they were
            // read.
            mixedForRay.flip(link);
            newestKnots[link] = Long.MIN_VALUE;
        }
        if (newestKnots[link] != lastKnot) {
            drawKnots(cell, user, link);
            staleLinks--;
        }
    }

    private void write(int cell, int user, double[] out, int at) {
        double amplitude = Math.sqrt(links.meanSnr(cell, user));
        reader.write(cell, user, amplitude, out, at);
        if (array.hasRay(links, cell, user)) {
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

    private void drawKnots(int cell, int user, int link) {
        int at = layout.place(cell, user) * width;
        long linkKey = linkKey(cell, user);
        ZMatrixRMaj mixer = mixedForRay.get(link) ? mixers.besideRay() : mixers.plain();
        for (long knot = Math.max(firstKnot, newestKnots[link] + 1); knot <= lastKnot; knot++) {
            scattering.draw(linkKey, knot, processes);
            int ring = Math.floorMod(knot, KNOTS);
            for (int subband = 0; subband < mixer.numRows; subband++) {
                double[] h = mixer.numRows == 1 ? processes : mix(mixer, subband);
                array.correlate(h, 0);
                float[] values = knots[layout.groupOf(cell)][subband][ring];
                for (int i = 0; i < width; i++) {
                    values[at + i] = (float) h[i];
                }
            }
        }
        newestKnots[link] = lastKnot;
    }

    private double[] mix(ZMatrixRMaj mixer, int subband) {
        int row = mixer.getIndex(subband, 0);
        int terms = mixers.triangular() ? subband + 1 : mixer.numCols;
        sums.sum(mixer.data, row, row + 2 * terms, processes, 0, width, width, mixed, 0);
        return mixed;
    }
}
