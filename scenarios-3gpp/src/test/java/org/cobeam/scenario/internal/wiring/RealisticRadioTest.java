package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of {@code radio: realistic}, together and with the rest of a scenario. */
class RealisticRadioTest {
    private static final String SMALL = "radio=realistic; cells=3; users_per_cell=2; warm_up=20 ms; duration=60 ms; ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "schemes=[max-snr, max-slnr, zf, free-set, active-set, wmmse, global]; user_antennas=2",
                "link=shannon",
                "knowledge.pilot_gain=0 dB",
                "knowledge.method=pilot",
                "knowledge.method=codebook; user_antennas=4; receiver.type=mrc",
                "knowledge.method=codebook; channel.model=independent; antennas=16",
                "preset=rayleigh; knowledge.prediction=4",
                "preset=rayleigh; knowledge.method=codebook; radio=ideal; rlc=acknowledged",
                "antennas=3; carrier.downlink_share=0.8; knowledge.prediction=3"
            })
    void runAndRatesWorkWith(String keys) {
        Point point = point(SMALL + keys);
        Engine engine = Engine.forPackets(point);
        for (int scheme = 0; scheme < point.settings().schemes().size(); scheme++) {
            assertSound(engine.run(scheme, 0, network -> {}).values());
            assertThat(snapshot(point, scheme).rateBpsHz()).isBetween(0.1, 25.0);
        }
    }

    @Test
    void usersAreHandedOverBetweenClusters() {
        Map<String, Double> values = Drops.run(
                        split(
                                SMALL
                                        + "cells=4; clusters={type: coupling, max_cells: 2}; duration=1 s; user_antennas=2; knowledge.prediction=2;"
                                        + "channel.model=independent; carrier.subbands=2; mobility={type: random-waypoint, speed: 200 km/h}"))
                .values();
        assertSound(values);
        assertThat(values.get("handovers")).isPositive();
    }

    @Test
    void acknowledgedFilesArriveWhole() {
        String keys =
                "cells=3; users_per_cell=2; schemes=[max-snr]; fading=iid; link.max_transmissions=1; traffic={type: ftp3, arrival_rate: 20 /s, file_size: 50 kB}; rlc=";
        assertThat(Drops.metric("files_failed_share", split(keys + "unacknowledged")))
                .isGreaterThan(0.1);
        Map<String, Double> values = Drops.run(split(keys + "acknowledged")).values();
        assertSound(values);
        assertThat(values.get("files_failed_share")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 125", "0.8, 132"})
    void soundingCostsTheDownlinkOnlyWithoutUplinkSlots(double downlinkShare, int elementsOf132) {
        // At the top MCS throughout. Block sizes are rounded by up to 2.5 %.
        String keys = "preset=rayleigh; cells=1; snr=60 dB; carrier.downlink_share=" + downlinkShare
                + "; knowledge.sounding_period=5 ms; knowledge.method=";
        assertThat(Drops.metric("cell_throughput_mbps", split(keys + "sounding"))
                        / Drops.metric("cell_throughput_mbps", split(keys + "pilot")))
                .isCloseTo(elementsOf132 / 132.0, within(0.025));
    }

    @ParameterizedTest
    @CsvSource({"max-snr, 0", "max-slnr, 24", "active-set, 48"})
    void ratesBillsEachAnnouncedProfileOnce(String scheme, int profileBits) {
        String keys = "cells=3; users_per_cell=2; schemes=[" + scheme + "]";
        Snapshot announced = snapshot(point(keys + "; knowledge.neighbours=announced"), 0);
        // Six users, each told to two cells.
        assertThat(announced.slowBits()).isEqualTo(6 * 2 * profileBits);
        if (profileBits <= 24) {
            assertThat(announced.rateBpsHz()).isEqualTo(snapshot(point(keys), 0).rateBpsHz());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "knowledge.method=codebook; antennas=5 | 24 or 32 ports, not 5; change `antennas`",
                "knowledge.method=codebook; antennas=6; channel.model=independent | not 6; change `antennas`",
                "knowledge.method=codebook; array.polarisations=1 | `array` to be {polarisations: 2, columns: 2, rows: 1}",
                "knowledge.method=codebook; knowledge.prediction=2 | no phase to predict from",
                "knowledge.method=codebook; knowledge.reciprocity.phase_error=1 deg | does not apply to a codebook",
                "knowledge.method=sounding; knowledge.pilot_gain=0 dB | belongs to the method pilot",
                "preset=rayleigh; fading=iid; knowledge.prediction=2 | has nothing to go by",
                "knowledge.sounding_period=1 ms; knowledge.uplink.resources=192 | no room for data",
                "user_antennas=3 | must be 1, 2 or 4",
                "user_antennas=4; receiver.covariance_samples=3 | at least `user_antennas`",
                "receiver.type=mrc | receiver"
            })
    void whatDoesNotFitIsRefusedWithTheCause(String keys, String cause) {
        assertThatThrownBy(() -> Engine.forPackets(point(SMALL + keys)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theMemoryEstimateCountsStoredSoundings() {
        // Clustered channels would also keep the longer past that a snapshot then needs.
        String keys = SMALL + "channel.model=independent; antennas=32; carrier.subbands=10; knowledge.prediction=";
        // 15 more soundings of 3 × 6 links, 10 subbands and 32 complex doubles.
        long more = 15L * 18 * 10 * 32 * 16;
        assertThat(Engine.forPackets(point(keys + 16)).memoryBytes()
                        - Engine.forPackets(point(keys + 0)).memoryBytes())
                .isEqualTo(more);
        assertThat(Engine.forSnapshots(point(keys + 16)).memoryBytes()
                        - Engine.forSnapshots(point(keys + 0)).memoryBytes())
                .isEqualTo(more);
    }

    private static void assertSound(Map<String, Double> values) {
        assertThat(values.get("cell_throughput_mbps")).isPositive();
        assertThat(values.get("packets_dropped")).isZero();
        assertThat(values.get("packets_offered"))
                .isEqualTo(values.get("packets_delivered")
                        + values.get("packets_dropped")
                        + values.get("packets_pending"));
    }

    private record Snapshot(double rateBpsHz, double slowBits) {}

    private static Snapshot snapshot(Point point, int scheme) {
        Settings settings = point.settings();
        SharedTables tables = new SharedTables(settings.antennas());
        SnapshotMetrics metrics = new SingleSnapshots(
                        settings,
                        Composition.of(settings, List.of()),
                        List.of(new SchemeUse(settings.schemes().get(scheme), tables)))
                .solve(0, 0, settings.openDeployments().drop(RandomKey.of(1, 0)));
        return new Snapshot(metrics.ratePerCellBpsHz(), metrics.slowExchangeBits());
    }

    private static Point point(String keys) {
        return Drops.point(Catalog.standard(), split(keys));
    }

    private static String[] split(String keys) {
        return keys.split("; *");
    }
}
