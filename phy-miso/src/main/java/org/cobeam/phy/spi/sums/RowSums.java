package org.cobeam.phy.spi.sums;

/**
 * Writes Σ cₘ·vₘ for complex factors c and complex rows v: the step that large matrices spend their time in. All
 * implementations add the same numbers in the same order, and so give the same bits. Offsets and lengths count doubles.
 */
public interface RowSums {
    /**
     * Sums as many rows as there are factors.
     *
     * @param factors (re, im) pairs, from {@code from} up to {@code to}
     * @param first where the first row begins in {@code rows}; each later one begins {@code stride} further on
     * @param out must not overlap what is read
     */
    void sum(
            double[] factors, int from, int to, double[] rows, int first, int stride, int length, double[] out, int at);

    /** Returns the fastest implementation for a cell with so many antennas. Small sums would not repay the vector code's slow start. */
    static RowSums forAntennas(int antennas) {
        return isWide(antennas) ? VectorApi.SUMS : new ScalarSums();
    }

    /** Tells whether a size is worth working on by whole rows. */
    static boolean isWide(int entries) {
        return entries >= 12;
    }
}
