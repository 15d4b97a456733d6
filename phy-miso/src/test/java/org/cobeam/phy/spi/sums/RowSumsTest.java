package org.cobeam.phy.spi.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.lang.module.ModuleFinder;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;

class RowSumsTest {
    @Property(seed = "1", tries = 200)
    void bothKindsMatchEjmlAndEachOtherToTheBit(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 12) int terms,
            @ForAll @IntRange(min = 1, max = 40) int entries,
            @ForAll @IntRange(max = 3) int skipped) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        ZMatrixRMaj rows = new ZMatrixRMaj(
                terms,
                skipped + entries,
                true,
                random.doubles(2L * terms * (skipped + entries), -1, 1).toArray());
        ZMatrixRMaj factors = new ZMatrixRMaj(
                1, terms, true, random.doubles(2L * terms, -1, 1).toArray());
        ZMatrixRMaj expected = new ZMatrixRMaj(1, skipped + entries);
        CommonOps_ZDRM.mult(factors, rows, expected);
        Arrays.fill(expected.data, 0, 2 * skipped, 0);
        double[] scalar = new double[expected.data.length];
        double[] fastest = new double[scalar.length];

        new ScalarSums()
                .sum(
                        factors.data,
                        0,
                        2 * terms,
                        rows.data,
                        2 * skipped,
                        rows.getRowStride(),
                        2 * entries,
                        scalar,
                        2 * skipped);
        VectorApi.SUMS.sum(
                factors.data,
                0,
                2 * terms,
                rows.data,
                2 * skipped,
                rows.getRowStride(),
                2 * entries,
                fastest,
                2 * skipped);

        assertThat(scalar).containsExactly(expected.data, within(1e-13));
        assertThat(fastest).isEqualTo(scalar);
    }

    @Test
    void theLaunchersFlagBringsTheVectorCode() {
        assumeThat(System.getProperty("os.arch")).isIn("amd64", "x86_64", "aarch64");
        assumeThat(ModuleFinder.ofSystem().find("jdk.incubator.vector")).isPresent();
        assertThat(RowSums.forAntennas(32)).isNotInstanceOf(ScalarSums.class);
        assertThat(FloatRowSums.fastest()).isNotInstanceOf(ScalarFloatSums.class);
    }
}
