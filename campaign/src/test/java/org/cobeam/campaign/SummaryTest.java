package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cobeam.campaign.Samples.campaign;
import static org.cobeam.campaign.Samples.rows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.campaign.Results.Row;
import org.cobeam.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
    private static final String RATE = "rate_per_cell_bps_hz";

    @TempDir
    Path out;

    /** Returns a scheme's mean of a column over the users of each drop. */
    private double[] perDrop(String scheme, String column) throws IOException {
        return rows(out.resolve("users.csv")).stream()
                .filter(row -> row.text("scheme").equals(scheme))
                .collect(Collectors.groupingBy(
                        row -> row.number("drop"), TreeMap::new, Collectors.averagingDouble(row -> row.number(column))))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static void assertMeanAndInterval(Row row, double[] values, double student) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance =
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum() / (values.length - 1);
        assertThat(row.drops()).isEqualTo(values.length);
        assertThat(row.mean()).isCloseTo(mean, within(1e-7));
        assertThat(row.ci95()).isCloseTo(student * Math.sqrt(variance / values.length), withinPercentage(0.01));
    }

    /** The Student factors are those of printed tables, for 4 and 30 degrees of freedom. */
    @ParameterizedTest
    @CsvSource({
        "run, 5, 2.7764, user_throughput_mean_mbps, throughput_mbps",
        "rates, 31, 2.0423, rate_per_cell_bps_hz, rate_bps_hz"
    })
    void meansAndPairedDifferencesFollowFromTheUsersRows(
            String mode, String drops, double student, String metric, String column) throws IOException {
        Results results = campaign(mode, "drops", drops, "baseline", "paper", "sweep", "{antennas: [4]}")
                .out(out)
                .execute();
        double[] scheme = perDrop("max-slnr", column);
        double[] baseline = perDrop("paper", column);
        assertMeanAndInterval(results.get("max-slnr", metric, "4"), scheme, student);
        assertMeanAndInterval(
                results.differences().stream()
                        .filter(row ->
                                row.scheme().equals("max-slnr") && row.metric().equals(metric))
                        .findFirst()
                        .orElseThrow(),
                IntStream.range(0, scheme.length)
                        .mapToDouble(drop -> scheme[drop] - baseline[drop])
                        .toArray(),
                student);
        assertThat(results.differences()).noneMatch(row -> row.scheme().equals("paper"));
    }

    @Test
    void percentilesArePooledOverDropsAndPacketsAddUpAsPrinted() throws IOException {
        Results results = campaign("run", "drops", "7").out(out).execute();
        double[] pooled = rows(out.resolve("users.csv")).stream()
                .filter(row -> row.text("scheme").equals("paper"))
                .mapToDouble(row -> row.number("throughput_mbps"))
                .sorted()
                .toArray();
        // The 5th of 98 users, within the histogram's three digits.
        assertThat(pooled).hasSize(98);
        assertThat(results.get("paper", "user_throughput_p5_mbps").mean()).isCloseTo(pooled[4], withinPercentage(0.1));
        for (String scheme : List.of("max-slnr", "paper")) {
            Map<String, BigDecimal> printed = rows(out.resolve("summary.csv")).stream()
                    .filter(row -> row.text("scheme").equals(scheme)
                            && row.text("metric").startsWith("packets_"))
                    .collect(Collectors.toMap(row -> row.text("metric"), row -> new BigDecimal(row.text("mean"))));
            assertThat(printed.get("packets_delivered")
                            .add(printed.get("packets_dropped"))
                            .add(printed.get("packets_pending")))
                    .isPositive()
                    .isEqualByComparingTo(printed.get("packets_offered"));
        }
    }

    @Test
    void whatIsNotKnownStaysEmpty() throws IOException {
        Results results = campaign("run", "drops", "1").out(out).execute();
        assertThat(rows(out.resolve("summary.csv")))
                .isNotEmpty()
                .allMatch(row -> row.text("ci95").isEmpty());
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .startsWith("scheme,metric,mean,ci95,drops,low,high")
                .contains("max-slnr,decision_age_ms,,,0,,");
        assertThat(results.table()).contains("1 drop, which gives no intervals").doesNotContain("±", "NaN");
    }

    @Test
    void aSchemeThatNeverGotADecisionIsPointedOut() {
        assertThat(campaign("run", "schemes", "[free-set]", "backhaul.loss", "1")
                        .execute()
                        .table())
                .contains("No decision of free-set");
        assertThat(campaign("run", "schemes", "[free-set]").execute().table()).doesNotContain("No decision");
    }

    @Test
    void aDropHasTheSameChannelsAtEveryPoint() {
        // With one cell and one drop, the rate is log2(1 + snr |h|²), so ten times the SNR must show as just that.
        Results results = campaign(
                        "rates", "cells", "1", "drops", "1", "schemes", "[max-snr]", "sweep", "{snr: [0 dB, 10 dB]}")
                .execute();
        ToDoubleFunction<String> snr =
                point -> Math.pow(2, results.get("max-snr", RATE, point).mean()) - 1;
        assertThat(snr.applyAsDouble("10 dB") / snr.applyAsDouble("0 dB")).isCloseTo(10, within(1e-6));
        assertThat(results.folder()).isEmpty();
    }

    @Test
    void aListOfPointsCanSweepSchemeParametersAndDrops() throws IOException {
        Results results = campaign(
                        "rates", "sweep", "[{schemes.paper.bits: 1, drops: 5}, {schemes.paper.bits: 3, drops: 9}]")
                .out(out)
                .execute();
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .startsWith("schemes.paper.bits,sweep.drops,scheme,metric,mean,ci95,drops,low,high");
        assertThat(results.get("paper", "exchange_bits", "3", "9").mean())
                .isGreaterThan(results.get("paper", "exchange_bits", "1", "5").mean());
        assertThat(results.get("paper", RATE, "3", "9").drops()).isEqualTo(9);
    }

    @Test
    void eachPointStopsSoonAfterItsWidestIntervalMeetsTheTarget() {
        Results results =
                campaign("rates", "drops", "1000000", "stop", "{ci95: 0.02}").execute();
        for (String snr : List.of("-5 dB", "10 dB")) {
            double widest = Stream.of("max-slnr", "max-snr", "paper")
                    .mapToDouble(scheme -> results.get(scheme, RATE, snr).ci95())
                    .max()
                    .orElseThrow();
            // The rule is looked at after about 30 % more drops each time, which narrows an interval by an eighth.
            assertThat(widest).isBetween(0.015, 0.02);
        }
        assertThat(results.get("paper", RATE, "10 dB").drops())
                .isGreaterThan(results.get("paper", RATE, "-5 dB").drops());
    }

    @Test
    void aTargetThatIsNotMetIsReported() {
        Samples.Watcher watcher = new Samples.Watcher();
        Results results = campaign("run", "stop", "{metric: packet_delay_p95_ms, relative_ci95: 0.001 %, min_drops: 2}")
                .progress(watcher)
                .execute();
        assertThat(results.get("paper", "packet_delay_p95_ms").drops()).isEqualTo(3);
        assertThat(watcher.notes)
                .filteredOn(note -> note.contains("still wider"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rates | baseline | papr | did you mean 'paper'",
                "rates | stop | {metric: exchange_bit, ci95: 1} | did you mean 'exchange_bits'",
                "run | stop | {metric: bler_first, ci95: 1} | did you mean 'bler_first_tx'",
                "rates | stop | {min_drops: 5} | give one target"
            })
    void mistakesNameTheirKey(String mode, String key, String value, String message) {
        assertThatThrownBy(campaign(mode, key, value)::execute)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(key)
                .hasMessageContaining(message);
    }

    @Test
    void tablesLoadInPandasAndRWithNoOptions() throws Exception {
        // Debian installs pandas for its own Python, which need not be the first on the PATH.
        String python = "/usr/bin/python3";
        assumeTrue(
                Files.exists(Path.of(python))
                        && new ProcessBuilder(python, "-c", "import pandas")
                                        .start()
                                        .waitFor()
                                == 0,
                "needs pandas in " + python + "; on Debian, install python3-pandas");
        String rscript = Samples.tool("Rscript");
        String label = "a, \"b\" #c";
        campaign("rates", "drops", "4", "schemes", "[max-slnr, {type: max-snr, label: '" + label + "'}]")
                .out(out)
                .execute();
        String inPandas = """
                import pandas, sys
                for name in sys.argv[1:]:
                    table = pandas.read_csv(name)
                    print(len(table), len(table.select_dtypes('number').columns), table.scheme.iloc[-1])
                """;
        String inR =
                "for (name in commandArgs(TRUE)) { t <- read.csv(name); writeLines(paste(nrow(t), sum(sapply(t, is.numeric)), t$scheme[nrow(t)])) }";
        List<String> files = Samples.TABLES.stream()
                .map(table -> out.resolve(table).toString())
                .toList();
        for (List<String> reader : List.of(List.of(python, "-c", inPandas), List.of(rscript, "-e", inR))) {
            // Rows and numeric columns, for 2 points, 2 schemes, 5 metrics, 4 drops of 7 users, and 201 quantiles.
            assertThat(Samples.output(Stream.concat(reader.stream(), files.stream())
                                    .toArray(String[]::new))
                            .lines())
                    .containsExactly("20 5 " + label, "10 8 " + label, "112 4 " + label, "804 2 " + label);
        }
    }

    @Test
    void aGainIsARatioWithTheErrorOfItsResidual() throws IOException {
        Results results = campaign("rates", "drops", "31", "sweep", "{snr: [10 dB]}")
                .out(out)
                .execute();
        double[] own = perDrop("max-snr", "rate_bps_hz");
        double[] base = perDrop("max-slnr", "rate_bps_hz");
        double ratio = Arrays.stream(own).sum() / Arrays.stream(base).sum();
        double variance = IntStream.range(0, 31)
                        .mapToDouble(i -> Math.pow(own[i] - ratio * base[i], 2))
                        .sum()
                / 30;
        double factor =
                Math.exp(2.0423 * Math.sqrt(variance * 31) / Arrays.stream(own).sum());
        Results.Interval gain = results.gainPercent("max-snr", RATE, "10 dB");
        assertThat(new double[] {gain.value(), gain.low(), gain.high()})
                .containsExactly(
                        new double[] {100 * (ratio - 1), 100 * (ratio / factor - 1), 100 * (ratio * factor - 1)},
                        within(1e-3));
        assertThatThrownBy(() -> results.gainPercent("max-slnr", RATE, "10 dB"))
                .hasMessageContaining("is the baseline");
    }

    @Test
    void fewDropsGiveNoTailAndNoShareOutsideItsRange() {
        Results results = campaign("run", "drops", "2").execute();
        assertThat(results.interval("paper", "packet_delay_p95_ms").high()).isNaN();
        assertThat(results.table()).contains("too few drops");
        assertThat(results.summary())
                .filteredOn(row -> row.mean() < row.ci95() && !row.metric().matches(".*_(db|p\\d+_.*)"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                results.interval(row.scheme(), row.metric()).low())
                        .isZero());
        assertThat(results.summary())
                .filteredOn(row -> row.metric().endsWith("_share"))
                .noneMatch(row -> results.interval(row.scheme(), row.metric()).high() > 1);
        assertThat(results.gainPercent("paper", "sinr_p50_db").value()).isNaN();
    }
}
