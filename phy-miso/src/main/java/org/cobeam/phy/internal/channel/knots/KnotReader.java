package org.cobeam.phy.internal.channel.knots;

import java.util.Arrays;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.sums.FloatRowSums;

/** Interpolates links between six knots. How it is asked changes its speed, but no bit. One thread uses it. */
public final class KnotReader {
    /** The knots' weights in the slot at hand. */
    public final float[] weights = new float[KnotClock.TAPS];

    private final FloatRowSums sums = FloatRowSums.fastest();
    private final KnotLayout layout;
    private final Knots knots;
    private final int width;
    private final int[] places;

    /** By group, each link as it was last interpolated. */
    private final float[][] present;

    // A link is ready if its cell and its user both bear the present mark.
    private final long[] cellMarks;
    private final long[] userMarks;
    private long mark = 1;
    private int readySubband;
    private int firstKnot;

    /** Where the knots come from. */
    public interface Knots {
        /** Returns a group's knots on a subband, in the order of {@link KnotLayout}. */
        float[][] of(int group, int subband);

        /** Tells whether no link needs a {@link #refresh}. */
        default boolean areFresh() {
            return true;
        }

        /** Brings a link's knots up to date. */
        default void refresh(int cell, int user) {}
    }

    public KnotReader(KnotLayout layout, Knots knots) {
        this.layout = layout;
        this.knots = knots;
        width = layout.width();
        places = new int[layout.users()];
        present = new float[layout.groups()][];
        Arrays.setAll(present, layout::allocate);
        cellMarks = new long[layout.cells()];
        userMarks = new long[layout.users()];
    }

    /** Starts a slot, whose weights apply to the knots from one of them on. */
    public void beginSlot(int fromKnot) {
        firstKnot = fromKnot;
        mark++;
    }

    /** Interpolates all links between some cells and some users, in long runs. Cells in rising order are the quickest. */
    public void prepare(int[] cells, int cellCount, int[] users, int userCount, int subband) {
        mark++;
        readySubband = subband;
        for (int i = 0; i < userCount; i++) {
            userMarks[users[i]] = mark;
            for (int j = 0; j < cellCount && !knots.areFresh(); j++) {
                knots.refresh(cells[j], users[i]);
            }
        }
        for (int j = 0; j < cellCount; j++) {
            cellMarks[cells[j]] = mark;
            int group = layout.groupOf(cells[j]);
            if (j > 0 && group == layout.groupOf(cells[j - 1])) {
                continue;
            }
            float[][] rows = knots.of(group, subband);
            if (userCount >= layout.users()) {
                FloatRowSums.blendRange(weights, rows, firstKnot, 0, present[group].length, present[group]);
            } else {
                int run = layout.cellsIn(group) * width;
                sums.blend(weights, rows, firstKnot, users, 0, userCount, run, present[group]);
            }
        }
    }

    /** Interpolates the links from a cell to {@code users[from]} up to {@code users[to − 1]}, unless they are ready. */
    public void interpolate(int cell, int[] users, int from, int to, int subband) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count = list(cell, users[i], subband, count);
        }
        interpolateListed(cell, subband, count);
    }

    public void interpolate(int cell, int user, int subband) {
        interpolateListed(cell, subband, list(cell, user, subband, 0));
    }

    /** Writes a link that has just been interpolated, times an amplitude. */
    public void write(int cell, int user, double amplitude, double[] out, int at) {
        Vectors.widen(amplitude, present[layout.groupOf(cell)], layout.place(cell, user) * width, width, out, at);
    }

    private int list(int cell, int user, int subband, int count) {
        if (cellMarks[cell] == mark && userMarks[user] == mark) {
            if (subband == readySubband) {
                return count;
            }
            // The link is about to be overwritten.
            userMarks[user] = 0;
        }

        if (!knots.areFresh()) {
            knots.refresh(cell, user);
        }
        places[count] = layout.place(cell, user);
        return count + 1;
    }

    private void interpolateListed(int cell, int subband, int count) {
        if (count > 0) {
            int group = layout.groupOf(cell);
            sums.blend(weights, knots.of(group, subband), firstKnot, places, 0, count, width, present[group]);
        }
    }
}
