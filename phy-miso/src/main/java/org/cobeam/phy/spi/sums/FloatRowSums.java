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

    /** The same for one range of floats. Where that is long, the compiler vectorises it without the Vector API. */
    static void blendRange(float[] weights, float[][] rows, int firstRow, int from, int to, float[] out) {
        float[] row0 = rows[firstRow];
        float[] row1 = rows[firstRow + 1];
        float[] row2 = rows[firstRow + 2];
        float[] row3 = rows[firstRow + 3];
        float[] row4 = rows[firstRow + 4];
        float[] row5 = rows[firstRow + 5];
        float w0 = weights[0];
        float w1 = weights[1];
        float w2 = weights[2];
        float w3 = weights[3];
        float w4 = weights[4];
        float w5 = weights[5];
        for (int i = from; i < to; i++) {
            out[i] = (w0 * row0[i] + w1 * row1[i]) + (w2 * row2[i] + w3 * row3[i]) + (w4 * row4[i] + w5 * row5[i]);
        }
    }

    static FloatRowSums fastest() {
        return VectorApi.FLOAT_SUMS;
    }
}
