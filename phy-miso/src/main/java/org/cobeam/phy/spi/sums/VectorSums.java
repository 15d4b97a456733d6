package org.cobeam.phy.spi.sums;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** {@link ScalarSums} in vector registers. Lanes never meet, so the width changes no bit. Only {@link VectorApi} may name this class. */
final class VectorSums implements RowSums {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() >= 4 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_128;
    private static final int LANES = SPECIES.length();
    private static final VectorShuffle<Double> SWAP_PARTS = VectorShuffle.fromOp(SPECIES, lane -> lane ^ 1);
    private static final DoubleVector SIGNS_OF_J = DoubleVector.fromArray(SPECIES, new double[] {-1, 1, -1, 1}, 0);

    private final RowSums narrow = new ScalarSums();

    /** A last block that does not fit is moved back, and writes some entries a second time. */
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
        if (length < 2 * LANES) {
            narrow.sum(factors, from, to, rows, first, stride, length, out, at);
            return;
        }
        int i = 0;
        for (; length - i >= 4 * LANES; i += 4 * LANES) {
            sumFour(factors, from, to, rows, first + i, stride, out, at + i);
        }
        for (; i < length; i += 2 * LANES) {
            int start = Math.min(i, length - 2 * LANES);
            sumTwo(factors, from, to, rows, first + start, stride, out, at + start);
        }
    }

    private static void sumFour(
            double[] factors, int from, int to, double[] rows, int first, int stride, double[] out, int at) {
        DoubleVector byRe0 = DoubleVector.zero(SPECIES);
        DoubleVector byIm0 = DoubleVector.zero(SPECIES);
        DoubleVector byRe1 = DoubleVector.zero(SPECIES);
        DoubleVector byIm1 = DoubleVector.zero(SPECIES);
        DoubleVector byRe2 = DoubleVector.zero(SPECIES);
        DoubleVector byIm2 = DoubleVector.zero(SPECIES);
        DoubleVector byRe3 = DoubleVector.zero(SPECIES);
        DoubleVector byIm3 = DoubleVector.zero(SPECIES);
        for (int factor = from, i = first; factor < to; factor += 2, i += stride) {
            DoubleVector re = DoubleVector.broadcast(SPECIES, factors[factor]);
            DoubleVector im = DoubleVector.broadcast(SPECIES, factors[factor + 1]);
            DoubleVector row0 = DoubleVector.fromArray(SPECIES, rows, i);
            byRe0 = byRe0.add(re.mul(row0));
            byIm0 = byIm0.add(im.mul(row0));
            DoubleVector row1 = DoubleVector.fromArray(SPECIES, rows, i + LANES);
            byRe1 = byRe1.add(re.mul(row1));
            byIm1 = byIm1.add(im.mul(row1));
            DoubleVector row2 = DoubleVector.fromArray(SPECIES, rows, i + 2 * LANES);
            byRe2 = byRe2.add(re.mul(row2));
            byIm2 = byIm2.add(im.mul(row2));
            DoubleVector row3 = DoubleVector.fromArray(SPECIES, rows, i + 3 * LANES);
            byRe3 = byRe3.add(re.mul(row3));
            byIm3 = byIm3.add(im.mul(row3));
        }
        byRe0.add(byIm0.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at);
        byRe1.add(byIm1.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + LANES);
        byRe2.add(byIm2.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + 2 * LANES);
        byRe3.add(byIm3.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + 3 * LANES);
    }

    private static void sumTwo(
            double[] factors, int from, int to, double[] rows, int first, int stride, double[] out, int at) {
        DoubleVector byRe0 = DoubleVector.zero(SPECIES);
        DoubleVector byIm0 = DoubleVector.zero(SPECIES);
        DoubleVector byRe1 = DoubleVector.zero(SPECIES);
        DoubleVector byIm1 = DoubleVector.zero(SPECIES);
        for (int factor = from, i = first; factor < to; factor += 2, i += stride) {
            DoubleVector re = DoubleVector.broadcast(SPECIES, factors[factor]);
            DoubleVector im = DoubleVector.broadcast(SPECIES, factors[factor + 1]);
            DoubleVector row0 = DoubleVector.fromArray(SPECIES, rows, i);
            byRe0 = byRe0.add(re.mul(row0));
            byIm0 = byIm0.add(im.mul(row0));
            DoubleVector row1 = DoubleVector.fromArray(SPECIES, rows, i + LANES);
            byRe1 = byRe1.add(re.mul(row1));
            byIm1 = byIm1.add(im.mul(row1));
        }
        byRe0.add(byIm0.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at);
        byRe1.add(byIm1.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + LANES);
    }
}
