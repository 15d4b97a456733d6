package org.cobeam.phy.spi.sums;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** {@link VectorSums} in single precision. Only {@link VectorApi} may name this class. */
final class VectorFloatSums implements FloatRowSums {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() >= 8 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
    private static final int LANES = SPECIES.length();
    private static final VectorShuffle<Float> SWAP_PARTS = VectorShuffle.fromOp(SPECIES, lane -> lane ^ 1);
    private static final FloatVector SIGNS_OF_J =
            FloatVector.fromArray(SPECIES, new float[] {-1, 1, -1, 1, -1, 1, -1, 1}, 0);

    private final FloatRowSums narrow = new ScalarFloatSums();

    @Override
    public void sum(int count, float[] factors, int first, int step, float[] rows, int length, float[] out, int at) {
        if (length < LANES) {
            narrow.sum(count, factors, first, step, rows, length, out, at);
            return;
        }
        int i = 0;
        for (; length - i >= 4 * LANES; i += 4 * LANES) {
            sumFour(count, factors, first, step, rows, length, out, at, i);
        }
        for (; i < length; i += LANES) {
            sumOne(count, factors, first, step, rows, length, out, at, Math.min(i, length - LANES));
        }
    }

    @Override
    public void blend(
            float[] weights, float[][] rows, int firstRow, int[] pieces, int from, int to, int length, float[] out) {
        if (length < LANES) {
            narrow.blend(weights, rows, firstRow, pieces, from, to, length, out);
            return;
        }
        float[] row0 = rows[firstRow];
        float[] row1 = rows[firstRow + 1];
        float[] row2 = rows[firstRow + 2];
        float[] row3 = rows[firstRow + 3];
        float[] row4 = rows[firstRow + 4];
        float[] row5 = rows[firstRow + 5];
        FloatVector w0 = FloatVector.broadcast(SPECIES, weights[0]);
        FloatVector w1 = FloatVector.broadcast(SPECIES, weights[1]);
        FloatVector w2 = FloatVector.broadcast(SPECIES, weights[2]);
        FloatVector w3 = FloatVector.broadcast(SPECIES, weights[3]);
        FloatVector w4 = FloatVector.broadcast(SPECIES, weights[4]);
        FloatVector w5 = FloatVector.broadcast(SPECIES, weights[5]);
        for (int piece = from, done = 0; piece < to; ) {
            int i = pieces[piece] * length + Math.min(done, length - LANES);
            times(w0, row0, i)
                    .add(times(w1, row1, i))
                    .add(times(w2, row2, i).add(times(w3, row3, i)))
                    .add(times(w4, row4, i).add(times(w5, row5, i)))
                    .intoArray(out, i);
            // One loop for both, since entering an inner one would cost more than its few passes.
            done += LANES;
            if (done >= length) {
                done = 0;
                piece++;
            }
        }
    }

    private static FloatVector times(FloatVector weight, float[] row, int at) {
        return weight.mul(FloatVector.fromArray(SPECIES, row, at));
    }

    private static void sumFour(
            int count, float[] factors, int first, int step, float[] rows, int length, float[] out, int at, int start) {
        FloatVector byRe0 = FloatVector.zero(SPECIES);
        FloatVector byIm0 = FloatVector.zero(SPECIES);
        FloatVector byRe1 = FloatVector.zero(SPECIES);
        FloatVector byIm1 = FloatVector.zero(SPECIES);
        FloatVector byRe2 = FloatVector.zero(SPECIES);
        FloatVector byIm2 = FloatVector.zero(SPECIES);
        FloatVector byRe3 = FloatVector.zero(SPECIES);
        FloatVector byIm3 = FloatVector.zero(SPECIES);
        for (int term = 0, factor = first, i = start; term < count; term++, factor += step, i += length) {
            FloatVector re = FloatVector.broadcast(SPECIES, factors[factor]);
            FloatVector im = FloatVector.broadcast(SPECIES, factors[factor + 1]);
            FloatVector row0 = FloatVector.fromArray(SPECIES, rows, i);
            byRe0 = byRe0.add(re.mul(row0));
            byIm0 = byIm0.add(im.mul(row0));
            FloatVector row1 = FloatVector.fromArray(SPECIES, rows, i + LANES);
            byRe1 = byRe1.add(re.mul(row1));
            byIm1 = byIm1.add(im.mul(row1));
            FloatVector row2 = FloatVector.fromArray(SPECIES, rows, i + 2 * LANES);
            byRe2 = byRe2.add(re.mul(row2));
            byIm2 = byIm2.add(im.mul(row2));
            FloatVector row3 = FloatVector.fromArray(SPECIES, rows, i + 3 * LANES);
            byRe3 = byRe3.add(re.mul(row3));
            byIm3 = byIm3.add(im.mul(row3));
        }
        byRe0.add(byIm0.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + start);
        byRe1.add(byIm1.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + start + LANES);
        byRe2.add(byIm2.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + start + 2 * LANES);
        byRe3.add(byIm3.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + start + 3 * LANES);
    }

    private static void sumOne(
            int count, float[] factors, int first, int step, float[] rows, int length, float[] out, int at, int start) {
        FloatVector byRe0 = FloatVector.zero(SPECIES);
        FloatVector byIm0 = FloatVector.zero(SPECIES);
        for (int term = 0, factor = first, i = start; term < count; term++, factor += step, i += length) {
            FloatVector re = FloatVector.broadcast(SPECIES, factors[factor]);
            FloatVector im = FloatVector.broadcast(SPECIES, factors[factor + 1]);
            FloatVector row0 = FloatVector.fromArray(SPECIES, rows, i);
            byRe0 = byRe0.add(re.mul(row0));
            byIm0 = byIm0.add(im.mul(row0));
        }
        byRe0.add(byIm0.rearrange(SWAP_PARTS).mul(SIGNS_OF_J)).intoArray(out, at + start);
    }
}
