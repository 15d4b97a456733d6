package org.cobeam.phy.spi.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CqiTableTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void eachCqiHasTheStandardsModulationAndRate(int table) throws IOException {
        List<double[]> rows = Files.readAllLines(
                        Path.of(System.getProperty("cobeam.root"), "validation/vectors/3gpp/cqi_tables.csv"))
                .stream()
                .filter(line -> line.startsWith(table + ","))
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(rows).hasSize(15);
        CqiTable cqis = new CqiTable(table, 0);
        for (double[] row : rows) {
            int cqi = (int) row[1];
            // No code beats Shannon, and the LDPC code with QAM comes within 4 dB of him.
            assertThat(10 * Math.log10(cqis.sinr(cqi) / (Math.pow(2, row[4]) - 1)))
                    .isBetween(0.0, 4.0);
            if (cqi > 1) {
                Mcs mcs = Mcs.table(table).get(CqiTable.equalMcs(table, cqi));
                assertThat(new double[] {mcs.bitsPerSymbol(), 1024 * mcs.codeRate()})
                        .containsExactly(row[2], row[3]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aUserReportsTheHighestCqiThatItReaches(int table) {
        CqiTable cqis = new CqiTable(table, 3);
        for (int cqi = 1; cqi <= 15; cqi++) {
            double threshold = new CqiTable(table, 0).sinr(cqi) * Math.pow(10, 0.3);
            assertThat(cqis.cqi(threshold * 1.001)).isEqualTo(cqi);
            assertThat(cqis.cqi(threshold * 0.999)).isEqualTo(cqi - 1);
        }
        assertThat(cqis.cqi(0)).isZero();
        assertThat(cqis.cqi(1e12)).isEqualTo(15);
    }
}
