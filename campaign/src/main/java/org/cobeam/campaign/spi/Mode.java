package org.cobeam.campaign.spi;

import java.util.Locale;

/** The two ways to run a scenario. */
public enum Mode {
    RUN("cell_throughput_mbps"),
    RATES("rate_per_cell_bps_hz");

    private static final int SMALLEST_BLOCK = 4;
    private static final int LARGEST_BLOCK = 1 << 15;
    private static final int BLOCKS_PER_OCTAVE = 16;

    private final String mainMetric;

    Mode(String mainMetric) {
        this.mainMetric = mainMetric;
    }

    public String mainMetric() {
        return mainMetric;
    }

    /**
     * Returns the size of the block that holds this drop. The blocks are part of the folder's format.
     *
     * <p>A block of snapshots is at most a sixteenth of the drops before it. A few slow drops thus spread over all
     * threads, millions of quick ones need only a few hundred blocks, and no boundary depends on the total.
     */
    public long blockSize(long drop) {
        return this == RUN
                ? 1
                : Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, Long.highestOneBit(drop) / BLOCKS_PER_OCTAVE));
    }

    /** Returns the first drop after the block that holds this one. */
    public long blockEnd(long drop) {
        return (drop / blockSize(drop) + 1) * blockSize(drop);
    }

    /** Returns the command's name. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
