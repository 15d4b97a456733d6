package org.cobeam.phy.spi.sums;

/** {@link ScalarSums} in single precision. */
final class ScalarFloatSums implements FloatRowSums {
    @Override
    public void sum(int count, float[] factors, int first, int step, float[] rows, int length, float[] out, int at) {
        for (int i = 0; i < length; i += 4) {
            // An odd last entry is worked out twice.
            int next = Math.min(2, length - i - 2);
            float byRe0 = 0;
            float byRe1 = 0;
            float byRe2 = 0;
            float byRe3 = 0;
            float byIm0 = 0;
            float byIm1 = 0;
            float byIm2 = 0;
            float byIm3 = 0;
            for (int term = 0, factor = first, row = i; term < count; term++, factor += step, row += length) {
                float re = factors[factor];
                float im = factors[factor + 1];
                byRe0 += re * rows[row];
                byIm0 += im * rows[row];
                byRe1 += re * rows[row + 1];
                byIm1 += im * rows[row + 1];
                byRe2 += re * rows[row + next];
                byIm2 += im * rows[row + next];
                byRe3 += re * rows[row + next + 1];
                byIm3 += im * rows[row + next + 1];
            }
            out[at + i] = byRe0 - byIm1;
            out[at + i + 1] = byRe1 + byIm0;
            out[at + i + next] = byRe2 - byIm3;
            out[at + i + next + 1] = byRe3 + byIm2;
        }
    }

    @Override
    public void blend(
            float[] weights, float[][] rows, int firstRow, int[] pieces, int from, int to, int length, float[] out) {
        for (int piece = from; piece < to; piece++) {
            FloatRowSums.blendRange(weights, rows, firstRow, pieces[piece] * length, (pieces[piece] + 1) * length, out);
        }
    }
}
