package org.cobeam.campaign.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource({
        "38.2, 16.4, 94.1, +38 (+16 to +94)",
        "-97.61, -98.04, -96.31, -97.61 (-98.04 to -96.31)",
        "526.3, NaN, NaN, +526 (too few drops)",
        "4.1, 2.9, 5.3, +4.1 ± 1.2"
    })
    void aLopsidedIntervalShowsItsEnds(double value, double low, double high, String text) {
        assertThat(Rounded.signed(Estimate.between(value, low, high, 20))).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource({
        "12.3456, 0.123, 12.35 ± 0.12",
        "1234.56, 78.9, 1235 ± 79",
        "0.00123, NaN, 0.00123",
        "252, 0, 252",
        "0, 0, 0",
        "NaN, NaN, -",
        "1e-5, 0.5, 0.00 ± 0.50"
    })
    void theIntervalDecidesTheDigits(double value, double ci95, String text) {
        assertThat(Rounded.of(new Estimate(value, ci95, Double.isNaN(ci95) ? 1 : 2)))
                .hasToString(text);
    }

    @ParameterizedTest
    @CsvSource({
        "rate_per_cell_bps_hz, Rate per cell (bit/s/Hz)",
        "sinr_p5_db, SINR p5 (dB)",
        "something_new, Something new"
    })
    void namesGiveTheirUnit(String metric, String label) {
        assertThat(Metrics.label(metric)).isEqualTo(label);
    }

    @Test
    void sweptValuesInMixedUnitsShareAnAxisAndNamesDoNot() {
        SweepAxis latency = SweepAxis.of("latency", List.of("0 s", "2 ms", "500 us", "1 s"));
        assertThat(latency.label()).isEqualTo("latency (ms)");
        assertThat(latency.positions()).containsExactly(0.0, 2.0, 0.5, 1000.0);
        assertThat(SweepAxis.of("backhaul", List.of("ideal", "2 ms")).positions())
                .isEmpty();
    }
}
