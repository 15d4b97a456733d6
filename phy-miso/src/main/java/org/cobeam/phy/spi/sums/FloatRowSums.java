package org.cobeam.phy.spi.sums;

/** {@link RowSums} in single precision. Swapping the roles of factors and rows changes no bit either. */
public interface FloatRowSums {
    /**
     * Sums so many rows, which lie one after another from the start of their array. Offsets and lengths count floats.
     *
     * @param first where the first factor is; each later one is {@code step} further on
     */
    void sum(int count, float[] factors, int first, int step, float[] rows, int length, float[] out, int at);

    /**
     * Writes Σ wₖ·vₖ for six real weights and as many rows from a first one, but only in some of the rows' pieces.
     *
     * @param pieces from {@code from} up to {@code to}; piece p is the {@code length} floats from p × {@code length}
     */
    void blend(float[] weights, float[][] rows, int firstRow, int[] pieces, int from, int to, int length, float[] out);

    static FloatRowSums fastest() {
        return VectorApi.FLOAT_SUMS;
    }
}
