package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.store.Numbers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Folders written in format 1 must open in every later release. They are never regenerated, and no drop is simulated
 * here, so the models are free to change.
 */
class FormatOneTest {
    @TempDir
    Path out;

    private static Path fixture(String mode) {
        return Path.of(System.getProperty("cobeam.root"), "campaign/src/test/fixtures/format-1", mode);
    }

    @ParameterizedTest
    @CsvSource({
        "run, backhaul.latency, 2 ms, cell_throughput_mbps, Timeline",
        "rates, snr, 10 dB, rate_per_cell_bps_hz, Distributions"
    })
    void opensAndGivesAReportWithoutItsJournal(String mode, String key, String value, String metric, String section)
            throws IOException {
        try (Stream<Path> files = Files.list(fixture(mode))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, out.resolve(file.getFileName()));
            }
        }
        Results results = Results.open(out);
        Results.Row row = results.get("paper", metric, value);
        assertThat(results.sweptKeys()).containsExactly(key);
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .contains(String.join(
                        ",",
                        value,
                        "paper",
                        metric,
                        Numbers.text(row.mean()),
                        Numbers.text(row.ci95()),
                        "" + row.drops()));
        assertThat(results.differences()).isNotEmpty();
        assertThat(results.table()).contains("max-slnr", "paper", value);
        assertThat(results.writeReport())
                .content(StandardCharsets.UTF_8)
                .contains(">Sweep</h2>", ">" + section + "</h2>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rates"})
    void itsJournalStillGivesItsTables(String mode) throws IOException {
        Campaign.merge(List.of(fixture(mode)), out);
        Samples.assertOnlyColumnsAdded(out, fixture(mode));
    }

    @ParameterizedTest
    @CsvSource({"run, 2 ms, cell_throughput_mbps", "rates, 10 dB, rate_per_cell_bps_hz"})
    void itsHalfWidthsGiveTheEndsAndGainsThatItsJournalGives(String mode, String value, String metric) {
        Results stored = Results.open(fixture(mode));
        Results merged = Campaign.merge(List.of(fixture(mode)), out);
        String scheme = stored.differences().get(0).scheme();
        assertThat(List.of(stored.interval(scheme, metric, value), stored.gainPercent(scheme, metric, value)))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-5, Double.class)
                .isEqualTo(List.of(merged.interval(scheme, metric, value), merged.gainPercent(scheme, metric, value)));
        assertThat(stored.gainPercent(scheme, metric, value).value()).isFinite();
    }
}
