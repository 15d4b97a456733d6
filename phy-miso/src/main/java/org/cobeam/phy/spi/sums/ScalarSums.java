package org.cobeam.phy.spi.sums;

/** Works on two entries at a time. The rows are summed by the factors' real parts and by their imaginary parts, and then joined. */
final class ScalarSums implements RowSums {
    @Override
    public void sum(
            double[] factors,
            int from,
            int to,
            double[] rows,
            int first,
            int stride,
            int length,
            double[] out,
            int at) {
        int i = 0;
        for (; i + 4 <= length; i += 4) {
            sumTwo(factors, from, to, rows, first + i, stride, out, at + i);
        }
        if (i < length) {
            sumOne(factors, from, to, rows, first + i, stride, out, at + i);
        }
    }

    private static void sumTwo(
            double[] factors, int from, int to, double[] rows, int first, int stride, double[] out, int at) {
        double byRe0 = 0;
        double byRe1 = 0;
        double byRe2 = 0;
        double byRe3 = 0;
        double byIm0 = 0;
        double byIm1 = 0;
        double byIm2 = 0;
        double byIm3 = 0;
        for (int factor = from, i = first; factor < to; factor += 2, i += stride) {
            double re = factors[factor];
            double im = factors[factor + 1];
            byRe0 += re * rows[i];
            byIm0 += im * rows[i];
            byRe1 += re * rows[i + 1];
            byIm1 += im * rows[i + 1];
            byRe2 += re * rows[i + 2];
            byIm2 += im * rows[i + 2];
            byRe3 += re * rows[i + 3];
            byIm3 += im * rows[i + 3];
        }
        out[at] = byRe0 - byIm1;
        out[at + 1] = byRe1 + byIm0;
        out[at + 2] = byRe2 - byIm3;
        out[at + 3] = byRe3 + byIm2;
    }

    private static void sumOne(
            double[] factors, int from, int to, double[] rows, int first, int stride, double[] out, int at) {
        double byRe0 = 0;
        double byRe1 = 0;
        double byIm0 = 0;
        double byIm1 = 0;
        for (int factor = from, i = first; factor < to; factor += 2, i += stride) {
            byRe0 += factors[factor] * rows[i];
            byRe1 += factors[factor] * rows[i + 1];
            byIm0 += factors[factor + 1] * rows[i];
            byIm1 += factors[factor + 1] * rows[i + 1];
        }
        out[at] = byRe0 - byIm1;
        out[at + 1] = byRe1 + byIm0;
    }
}
