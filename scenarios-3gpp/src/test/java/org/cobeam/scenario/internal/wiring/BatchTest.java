package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.catalog.StandardCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rayleigh | snr=10 dB | 7 | 4 | nulling: exact",
                "rayleigh | snr=0 dB | 7 | 4 | nulling: regularised",
                "rayleigh | snr=-30 dB | 5 | 3 | nulling: regularised",
                "rayleigh | snr=90 dB | 7 | 4 | nulling: regularised",
                "rayleigh | snr=5 dB | 9 | 8 | nulling: exact",
                "rayleigh | snr=5 dB | 9 | 8 | alphas: [3, 6]",
                "rayleigh | snr=5 dB | 3 | 8 | protocol: decentralised",
                "rayleigh | snr=5 dB | 3 | 1 | nulling: exact",
                "rayleigh | snr=5 dB | 1 | 2 | nulling: exact",
                "rayleigh | snr=10 dB | 7 | 4 | nulling: exact, bits: 1",
                "rayleigh | snr=-10 dB | 7 | 4 | bits: 1",
                "rayleigh | snr=-100 dB | 4 | 3 | bits: 1",
                "rayleigh | snr=-100 dB | 4 | 3 | nulling: exact",
                "rayleigh | snr=70 dB | 7 | 4 | bits: 2",
                "rayleigh | snr=20 dB | 9 | 8 | nulling: exact, bits: 1, alphas: [7, 8]",
                "rayleigh | snr=20 dB | 6 | 5 | bits: 9",
                "small-cell-2a | tx_power=30 dBm | 5 | 4 | bits: 1",
                "small-cell-2a | tx_power=0 dBm | 7 | 4 | nulling: regularised",
                "small-cell-2a | tx_power=60 dBm | 7 | 4 | nulling: exact"
            })
    void aBatchGivesWhatTheAgentsGive(String preset, String power, int cells, int antennas, String option) {
        Scheme freeSet = StandardCatalog.choice(Scheme.class, "{type: free-set, " + option + "}")
                .create();
        // The same agents behind another class, which no batch knows.
        Catalog catalog = Catalog.standard().with("agents", Scheme.class, () -> freeSet::agents);
        Point point = Drops.point(
                catalog,
                "preset=" + preset,
                power,
                "cells=" + cells,
                "antennas=" + antennas,
                "schemes=[{type: free-set, " + option + "}, agents]");
        assertThat(StandardMac.batch(freeSet, cells, new SharedTables(antennas)))
                .isPresent();
        List<double[]> results = new ArrayList<>();
        Engine.forSnapshots(point)
                .snapshots(
                        5,
                        300,
                        (drop, scheme, metrics, rates, serving) -> results.add(DoubleStream.concat(
                                        Arrays.stream(rates), DoubleStream.of(metrics[0], metrics[1], metrics[4]))
                                .toArray()));

        assertThat(results).hasSize(600);
        for (int i = 0; i < results.size(); i += 2) {
            assertThat(results.get(i)).containsExactly(results.get(i + 1), within(1e-8));
        }
    }

    @Test
    void aDropDoesNotDependOnItsPlaceInABatch() {
        Engine engine = Engine.forSnapshots(Drops.point(Catalog.standard(), "schemes=[free-set]"));
        List<Double> together = new ArrayList<>();
        List<Double> apart = new ArrayList<>();
        engine.snapshots(0, 20, (drop, scheme, metrics, rates, serving) -> together.add(metrics[0]));
        IntStream.range(0, 20)
                .forEach(first ->
                        engine.snapshots(first, 1, (drop, scheme, metrics, rates, serving) -> apart.add(metrics[0])));
        assertThat(apart).isEqualTo(together);
    }
}
