package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders written in format 2 must open in every later release. They are never regenerated, and no drop is simulated. */
class FormatTwoTest {
    private static final Path FIXTURE =
            Path.of(System.getProperty("cobeam.root"), "campaign/src/test/fixtures/format-2/run");

    @TempDir
    Path out;

    @Test
    void opensWithItsEndsGainsClassesAndAssumptions() throws IOException {
        Results results = Results.open(FIXTURE);
        assertThat(Samples.rows(FIXTURE.resolve("differences.csv")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    assertThat(results.difference(row.text("scheme"), row.text("metric")))
                            .isEqualTo(new Results.Interval(row.number("mean"), row.number("low"), row.number("high")));
                    assertThat(results.gainPercent(row.text("scheme"), row.text("metric")))
                            .isEqualTo(new Results.Interval(
                                    row.number("gain_pct"), row.number("gain_low_pct"), row.number("gain_high_pct")));
                });
        assertThat(results.interval("max-slnr", "packet_delay_p50_ms[stream]").low())
                .isPositive();
        assertThat(results.table()).contains("Idealised: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "rates"})
    void itsJournalStillGivesItsTables(String command) throws IOException {
        Path stored = FIXTURE.resolveSibling(command);
        Campaign.merge(List.of(stored), out);
        Samples.assertOnlyColumnsAdded(out, stored);
        assertThat(Results.open(stored).table()).contains("max-slnr");
    }
}
