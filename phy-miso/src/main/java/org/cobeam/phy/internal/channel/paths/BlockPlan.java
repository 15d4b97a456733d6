package org.cobeam.phy.internal.channel.paths;

/**
 * How a drop's knots are cut into blocks. A link's paths are not kept, but traced again for each block, so blocks are as long
 * as memory allows. A block holds all six taps of each of its intervals, and so repeats five knots of the one before. The plan
 * changes speed and memory, but no value.
 *
 * @param intervals the knot intervals of one block
 * @param lead the intervals before slot 0 that block 0 covers, for knowledge that lags
 * @param keepAll whether every block stays for the drop's other schemes, or only the newest two
 * @param bytes the memory of the blocks that are held at once
 */
record BlockPlan(int intervals, int lead, boolean keepAll, double bytes) {
    static final int OVERLAP = KnotClock.TAPS - 1;

    private static final int LEAST_INTERVALS = 3;
    private static final int FIRST_INTERVALS = 10;
    private static final double LARGEST_SHARE_OF_HEAP = 1.0 / 6;
    private static final int MOST_INTERVALS = 128;
    private static final int LAG_SLOTS = 32;
    private static final double BYTES_OF_ALL_LINKS_IN_A_BLOCK = 400e6;
    private static final double MOST_KEPT_BYTES = 1e9;
    private static final int BYTES_PER_ARRAY = 24;

    /** Plans a drop of so many slots. {@code knotBytes} is the size of one link at one knot. */
    static BlockPlan of(KnotClock clock, double links, long knotBytes, long slots, int schemes) {
        long heapBytes = Runtime.getRuntime().maxMemory();
        double heapShare = heapBytes / 8.0;
        double allKnotBytes = links * knotBytes;
        // A large network gets more room for its first intervals, which save the most tracing.
        double affordable = Math.max(
                Math.min(BYTES_OF_ALL_LINKS_IN_A_BLOCK, heapShare / 2) / allKnotBytes - OVERLAP,
                Math.min(FIRST_INTERVALS, LARGEST_SHARE_OF_HEAP * heapBytes / allKnotBytes - OVERLAP));
        int longest = (int) Math.max(LEAST_INTERVALS, Math.min(MOST_INTERVALS, affordable));
        int lead = (int) -clock.knotOf(-LAG_SLOTS);
        double needed = lead + clock.knotOf(slots) + 1.0;
        double blocks = Math.ceil(needed / longest);
        int intervals = (int) Math.ceil(needed / blocks);
        double blockBytes = links * ((double) (intervals + OVERLAP) * knotBytes + BYTES_PER_ARRAY);
        boolean keepAll = schemes > 1 && blocks * blockBytes <= Math.min(MOST_KEPT_BYTES, heapShare);
        // Knowledge that lags by more than a block holds a third.
        double held = keepAll ? blocks : Math.min(blocks, intervals < lead ? 3 : 2);
        return new BlockPlan(intervals, lead, keepAll, held * blockBytes);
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
