package org.cobeam.validation.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every mean rate of an independent numpy model, within both 95 % intervals plus 1 %. Our global may be better. */
class MeanRatesTest {
    private static final int MOST_DROPS = 1500;
    private static final int MOST_GLOBAL_DROPS = 250;

    @TestFactory
    Stream<DynamicTest> matchTheIndependentModel() throws IOException {
        Path file = Path.of(System.getProperty("cobeam.root"), "validation/vectors", "mean_rates.csv");
        List<Row> rows =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(Files.readString(file))).stream()
                        .map(Row::of)
                        .toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(120);
        List<Statistic> ours;
        try (Lab lab = new Lab(false, 2);
                Lab runner = new Lab(false, 2)) {
            ours = runner.each(
                    rows.size(),
                    i -> lab.rates(rows.get(i).scenario()).of("tested").first());
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        rows.get(i).scenario(), () -> rows.get(i).check(ours.get(i))));
    }

    private record Row(String scenario, boolean mayBeHigher, double rateBpsHz, double ci95) {
        static Row of(CSVRecord line) {
            boolean global = line.get("scheme").equals("global");
            String preset = line.get("preset");
            String scheme = line.get("scheme")
                    .replace(" ", ", ")
                    .replaceAll("(\\d)\\+(\\d)", "[$1, $2]")
                    .replace("=", ": ");
            String scenario =
                    "{preset: %s, cells: %s, antennas: %s, users_per_cell: %s, drops: %s, schemes: [{label: tested, type: %s}], sweep: {%s}}"
                            .formatted(
                                    preset,
                                    line.get("cells"),
                                    line.get("antennas"),
                                    line.get("users_per_cell"),
                                    Math.min(
                                            (int) Double.parseDouble(line.get("drops")),
                                            global ? MOST_GLOBAL_DROPS : MOST_DROPS),
                                    scheme,
                                    (preset.equals("rayleigh") ? "snr: [%s dB]" : "tx_power: [%s dBm]")
                                            .formatted(line.get("snr_db_or_tx_power_dbm")));
            return new Row(
                    scenario,
                    global,
                    Double.parseDouble(line.get("rate_per_cell")),
                    Double.parseDouble(line.get("ci95")));
        }

        void check(Statistic ours) {
            double tolerance = ci95 + ours.ci95() + 0.01 * rateBpsHz;
            assertThat(ours.value())
                    .as(scenario)
                    .isBetween(rateBpsHz - tolerance, mayBeHigher ? Double.MAX_VALUE : rateBpsHz + tolerance);
        }
    }
}
