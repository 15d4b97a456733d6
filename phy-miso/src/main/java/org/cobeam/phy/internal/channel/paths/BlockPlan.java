package org.cobeam.phy.internal.channel.paths;

import org.cobeam.phy.internal.channel.knots.KnotClock;

/**
 * How a drop's knots are cut into blocks. A link's paths are not kept, but traced again for each block, so blocks are as long
 * as memory allows. A block holds all six taps of each of its intervals, and so shares five knots with the one before. The plan
 * changes speed and memory, but no value.
 *
 * @param intervals the knot intervals of one block
 * @param lead the intervals before slot 0 that block 0 covers, for knowledge that lags
 * @param keepAll whether every block stays for the drop's other schemes, or only the newest
 * @param overwrites whether a block replaces the one before, which only a store with a single reader allows
 * @param bytes the memory of the blocks that are held at once
 */
record BlockPlan(int intervals, int lead, boolean keepAll, boolean overwrites, double bytes) {
    static final int OVERLAP = KnotClock.TAPS - 1;

    private static final int LEAST_INTERVALS = 3;
    private static final int MOST_INTERVALS = 128;
    private static final int LAG_SLOTS = 32;

    /** The share of the heap that the drops of all processors may fill between them. */
    private static final double SHARE_OF_HEAP = 1.0 / 3;

    /** The first intervals of a block save the most tracing, so one drop may take the whole share for them. */
    private static final int FIRST_INTERVALS = 10;

    /** Plans a drop of so many slots. {@code knotBytes} is the size of one link at one knot. */
    static BlockPlan of(KnotClock clock, double links, long knotBytes, long slots, int schemes, int sourcesOfScheme) {
        double allKnotBytes = links * knotBytes;
        double knotsOfAll = SHARE_OF_HEAP * Runtime.getRuntime().maxMemory() / allKnotBytes;
        double knotsOfEach = knotsOfAll / Math.max(2, Runtime.getRuntime().availableProcessors());
        // Only knowledge that lags has a source of its own.
        int lead = sourcesOfScheme > 1 ? (int) -clock.knotOf(-LAG_SLOTS) : 0;
        double needed = lead + clock.knotOf(slots) + 1.0;
        boolean fits = needed + OVERLAP <= knotsOfEach;
        boolean keepAll = schemes > 1 && fits;
        boolean overwrites = !keepAll && sourcesOfScheme == 1;
        int atOnce = overwrites ? 1 : 2;
        double affordable =
                Math.max((knotsOfEach - OVERLAP) / atOnce, Math.min(FIRST_INTERVALS, (knotsOfAll - OVERLAP) / atOnce));
        int longest = fits ? MOST_INTERVALS : (int) Math.max(LEAST_INTERVALS, Math.min(MOST_INTERVALS, affordable));
        double blocks = Math.ceil(needed / longest);
        int intervals = (int) Math.ceil(needed / blocks);
        // Knowledge that lags by more than a block holds a third.
        double held = keepAll ? blocks : Math.min(blocks, intervals < lead ? 3 : atOnce);
        return new BlockPlan(intervals, lead, keepAll, overwrites, (held * intervals + OVERLAP) * allKnotBytes);
    }

    int knots() {
        return intervals + OVERLAP;
    }

    /** Returns the block that holds the interval after a knot. */
    long blockOf(long knot) {
        return Math.floorDiv(knot + lead, intervals);
    }

    /** Returns a block's first knot. */
    long origin(long block) {
        return block * intervals - lead - KnotClock.TAPS_BEFORE;
    }
}
