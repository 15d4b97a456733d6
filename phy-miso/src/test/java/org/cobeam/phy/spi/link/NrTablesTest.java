package org.cobeam.phy.spi.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.core.InputException;
import org.cobeam.phy.spi.Carrier;
import org.junit.jupiter.api.Test;

class NrTablesTest {
    @Test
    void blockSizesMatchAllVectors() throws IOException {
        List<double[]> vectors = rows("tbs_vectors_mcs.csv");
        assertThat(vectors).hasSize(222);
        for (double[] v : vectors) {
            assertThat(BlockSize.of((int) (12 * v[0] - v[1] - v[2]), (int) v[7], (int) v[3], v[4] / 1024)
                            .bits())
                    .as(Arrays.toString(v))
                    .isEqualTo((int) v[8]);
        }
    }

    @Test
    void mcsTablesMatchTheStandard() throws IOException {
        assertThat(Mcs.table(1).size() + Mcs.table(2).size()).isEqualTo(57);
        for (double[] row : rows("mcs_tables.csv")) {
            assertThat(Mcs.table((int) row[0]).get((int) row[1]).bitsPerElement())
                    .isCloseTo(row[4], within(1e-4));
        }
    }

    @Test
    void prbCountsMatchTheStandard() throws IOException {
        for (double[] row : rows("prb_counts.csv")) {
            assertThat(ResourceGrid.prbs(new Carrier(3.5e9, row[0] * 1e6, 1, row[1] * 1e3, 1)))
                    .isEqualTo((int) row[2]);
        }
    }

    @Test
    void aBandwidthThatNrLacksIsRefused() {
        assertThatThrownBy(() -> ResourceGrid.prbs(new Carrier(3.5e9, 100e6, 1, 15e3, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("45, 50 MHz");
    }

    @Test
    void twoCodeBlocksFailNineteenPercentOfTheTimeAtTheThreshold() {
        BlockFormat format = new BlockFormat(Mcs.table(1).get(14), 132, 52, 2.5);
        assertThat(format.size()).isEqualTo(new BlockSize(14_856, 2));
        // 7,464 bits a code block lie between the fits at 2,000 (7.06 dB) and 8,448 (6.94 dB).
        double thresholdDb = 7.06 - 0.12 * Math.log(7464 / 2000.0) / Math.log(8448 / 2000.0) + 2.5;
        assertThat(format.errorProbability(Math.pow(10, thresholdDb / 10))).isCloseTo(0.19, within(1e-4));
    }

    @Test
    void blocksOfAHundredBitsNeedWhatSionnaMeasured() throws IOException {
        List<double[]> points = rows("bler_100_bits.csv");
        assertThat(points).hasSize(52);
        for (double[] point : points) {
            Mcs.Fit fit = Mcs.table((int) point[0]).get((int) point[1]).fitAt(point[2]);
            double quantile = NormalDistribution.of(0, 1).inverseSurvivalProbability(point[4]);
            assertThat(fit.thresholdDb() + fit.slopeDb() * (quantile - 1.2816))
                    .as(Arrays.toString(point))
                    .isCloseTo(point[3], within(0.2));
        }
    }

    @Test
    void aShortBlockNeverNeedsLessThanALongOne() {
        for (int table = 1; table <= 2; table++) {
            for (Mcs mcs : Mcs.table(table)) {
                assertThat(IntStream.of(8448, 500, 200, 100, 40)
                                .mapToDouble(bits -> mcs.fitAt(bits).thresholdDb()))
                        .as("MCS %d", mcs.index())
                        .isSorted();
            }
        }
    }

    @Test
    void effectiveSinrFollowsEesmWithoutUnderflow() {
        BlockFormat format = new BlockFormat(Mcs.table(1).get(0), 132, 4, 0);
        double expected = -1.6 * Math.log((3 * Math.exp(-1 / 1.6) + Math.exp(-4 / 1.6)) / 4);
        assertThat(format.effectiveSinr(new double[] {1, 4}, new int[] {3, 1}, 2))
                .isCloseTo(expected, within(1e-12));
        assertThat(format.effectiveSinr(new double[] {1e9, 1e9}, new int[] {3, 1}, 2))
                .isEqualTo(1e9);
    }

    @Property(seed = "1", tries = 500)
    void selectionEqualsTryingEveryMcs(
            @ForAll @IntRange(min = -100, max = 350) int firstTenthsDb,
            @ForAll @IntRange(min = -100, max = 350) int secondTenthsDb,
            @ForAll @IntRange(min = 1, max = 2) int table) {
        double[] sinrs = {Math.pow(10, firstTenthsDb / 100.0), Math.pow(10, secondTenthsDb / 100.0)};
        int[] prbs = {9, 8};
        List<BlockFormat> formats = Mcs.table(table).stream()
                .map(mcs -> new BlockFormat(mcs, 132, 17, 0))
                .toList();
        BlockFormat chosen = new FormatSelector(Mcs.table(table), 132, 52, 0, 0.1).select(sinrs, prbs, 2);
        int largest = formats.stream()
                .filter(format -> format.mcs().index() == 0
                        || format.errorProbability(format.effectiveSinr(sinrs, prbs, 2)) <= 0.1)
                .mapToInt(format -> format.size().bits())
                .max()
                .orElseThrow();
        assertThat(chosen.size().bits()).isEqualTo(largest);
    }

    @Test
    void theDownlinkShareIsSpreadEvenly() {
        Carrier carrier = new Carrier(3.5e9, 10e6, 1, 30e3, 0.8);
        assertThat(carrier.slotNs()).isEqualTo(500_000);
        assertThat(IntStream.range(0, 10)
                        .mapToObj(slot -> carrier.isDownlink(slot) ? "D" : "U")
                        .collect(Collectors.joining()))
                .isEqualTo("DDDDUDDDDU");
    }

    private static List<double[]> rows(String name) throws IOException {
        Path file = Path.of(System.getProperty("cobeam.root"), "validation/vectors/3gpp", name);
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
