package org.cobeam.phy.spi.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;

class FloatRowSumsTest {
    private static final List<FloatRowSums> KINDS = List.of(new ScalarFloatSums(), FloatRowSums.fastest());

    @Property(seed = "1", tries = 200)
    void sumsMatchEjmlAndEachOtherToTheBit(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int terms,
            @ForAll @IntRange(min = 1, max = 45) int entries) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        float[] rows = floats(random, 2 * terms * entries);
        float[] factors = floats(random, 2 * terms * 3);
        ZMatrixRMaj all = new ZMatrixRMaj(3, entries);
        ZMatrixRMaj byTerm = new ZMatrixRMaj(terms, 3, true, doubles(factors));
        CommonOps_ZDRM.mult(
                CommonOps_ZDRM.transpose(byTerm, null), new ZMatrixRMaj(terms, entries, true, doubles(rows)), all);
        float[][] out = new float[2][2 * entries];

        for (int kind = 0; kind < out.length; kind++) {
            KINDS.get(kind).sum(terms, factors, 2, 6, rows, 2 * entries, out[kind], 0);
        }

        assertThat(doubles(out[0])).containsExactly(CommonOps_ZDRM.extract(all, 1, 2, 0, entries).data, within(1e-5));
        assertThat(out[1]).isEqualTo(out[0]);
    }

    @Property(seed = "2", tries = 200)
    void blendsMatchEjmlInTheirPiecesAndLeaveTheRest(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int length) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        float[][] rows =
                Stream.generate(() -> floats(random, 4 * length)).limit(7).toArray(float[][]::new);
        float[] weights = floats(random, 6);
        DMatrixRMaj used = new DMatrixRMaj(
                Arrays.stream(rows).skip(1).map(FloatRowSumsTest::doubles).toArray(double[][]::new));
        double[] expected = CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, 6, doubles(weights)), used, null).data;
        Arrays.fill(expected, length, 3 * length, 0);
        float[][] out = new float[2][4 * length];

        for (int kind = 0; kind < out.length; kind++) {
            KINDS.get(kind).blend(weights, rows, 1, new int[] {1, 3, 0, 2}, 1, 3, length, out[kind]);
        }

        assertThat(doubles(out[0])).containsExactly(expected, within(1e-5));
        assertThat(out[1]).isEqualTo(out[0]);
    }

    private static float[] floats(RandomStream random, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(-1, 1);
        }
        return values;
    }

    private static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }
}
