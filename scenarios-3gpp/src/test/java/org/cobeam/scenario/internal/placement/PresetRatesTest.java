package org.cobeam.scenario.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cobeam.scenario.spi.Engine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the presets' mean rates against those of an independent model. */
class PresetRatesTest {
    private static final int DROPS = 3000;

    @ParameterizedTest
    @CsvSource({
        "rayleigh,max-snr",
        "rayleigh,max-slnr",
        "pico-hex,max-snr",
        "pico-hex,max-slnr",
        "small-cell-2a,max-snr",
        "small-cell-2a,max-slnr"
    })
    void meanRatesMatchWithinBothIntervalsPlusOnePerCent(String preset, String scheme) throws IOException {
        List<String[]> rows = ReferenceRows.rows("mean_rates.csv").stream()
                .filter(row -> row[0].equals(preset) && row[5].equals(scheme))
                .toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(4).allSatisfy(row -> {
            Engine engine = Engine.forSnapshots(Deployments.point(
                    "preset: " + preset,
                    "cells: " + row[1],
                    "antennas: " + row[2],
                    "users_per_cell: " + row[3],
                    preset.equals("rayleigh") ? "snr: " + row[4] + " dB" : "tx_power: " + row[4] + " dBm",
                    "schemes: [" + scheme + "]"));
            DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
            DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
            engine.snapshots(0, DROPS, (drop, index, metrics, userRates, cells) -> {
                rates.accept(metrics[0]);
                squares.accept(metrics[0] * metrics[0]);
            });
            double interval = 1.96 * Math.sqrt((squares.getAverage() - Math.pow(rates.getAverage(), 2)) / DROPS);
            double expected = Double.parseDouble(row[6]);
            assertThat(rates.getAverage())
                    .isCloseTo(expected, within(interval + Double.parseDouble(row[7]) + 0.01 * expected));
        });
    }
}
