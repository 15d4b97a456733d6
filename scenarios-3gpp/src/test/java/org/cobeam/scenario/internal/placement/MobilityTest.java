package org.cobeam.scenario.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cobeam.scenario.internal.placement.Deployments.place;
import static org.cobeam.scenario.internal.placement.Deployments.snrDb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.mobility.A3Trigger;
import org.cobeam.scenario.internal.mobility.Handover;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.internal.mobility.RandomWaypoint;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MobilityTest {
    private static final long MS = 1_000_000;
    private static final String EASTWARD =
            "mobility: {type: straight-line, speed: 10 m/s, heading: 90 deg, interval: 10 ms}";

    @TempDir
    Path folder;

    /** Between cells 100 m apart, the second leads by h dB from x = 100 r / (1 + r), where r = 10^(h / 36.7). */
    @ParameterizedTest
    @CsvSource({"0,0,0", "3,0,0", "3,320,0", "6,160,2"})
    void handoverComesWhenTheNeighbourHasLedForTheTimeToTrigger(int hysteresisDb, int triggerMs, int biasDb)
            throws IOException {
        Deployment drop = Deployments.drop(
                "preset: pico-hex",
                Deployments.csv(folder, "x,y,bias\n0,0,0\n100,0," + biasDb, "x,y\n20.05,0"),
                EASTWARD,
                "handover: {hysteresis: " + hysteresisDb + " dB, time_to_trigger: " + triggerMs + " ms}");
        double ratio = Math.pow(10, (hysteresisDb - biasDb) / 36.7);
        long dueMs = 10 * (long) Math.ceil((100 * ratio / (1 + ratio) - 20.05) * 10) + triggerMs;
        drop.advanceTo((dueMs - 1) * MS);
        assertThat(drop.servingCell(0)).isZero();
        assertThat(drop.advanceTo(dueMs * MS)).isTrue();
        assertThat(drop.servingCell(0)).isOne();
        assertThat(drop.advanceTo((dueMs + 9) * MS)).isFalse();
    }

    @Test
    void aDipRestartsTheTimerAndNeighboursDoNotShareOne() {
        A3Trigger trigger = new A3Trigger(new Handover(3, 2), 3);
        double[][] powersDbm = {{0, 4, 0}, {0, 4, 0}, {0, 3, 4}, {0, 9, 4}, {0, 9, 4}};
        assertThat(IntStream.range(0, 5).map(now -> trigger.choose(0, cell -> powersDbm[now][cell], now)))
                .containsExactly(0, 0, 0, 0, 2);
    }

    /** The area ends 70 m east of the second cell, so the user passes x = 100 after 5 s and again after 19 s. */
    @ParameterizedTest
    @ValueSource(strings = {"independent", "correlated"})
    void aUserWhoTurnsBackFindsTheSameShadowing(String shadowing) throws IOException {
        Deployment drop = Deployments.drop(
                "preset: small-cell-2a",
                Deployments.csv(folder, "x,y\n0,0\n100,0", "x,y\n50,20"),
                EASTWARD,
                "shadowing: " + shadowing);
        drop.advanceTo(5000 * MS);
        double outwardDb = snrDb(drop, 0, 0);
        drop.advanceTo(12_000 * MS);
        assertThat(place(drop, 0).xM()).isCloseTo(170, within(1e-6));
        assertThat(snrDb(drop, 0, 0)).isNotCloseTo(outwardDb, within(0.1));
        drop.advanceTo(19_000 * MS);
        assertThat(place(drop, 0).distanceM(new Position(100, 20))).isLessThan(1e-6);
        assertThat(snrDb(drop, 0, 0)).isCloseTo(outwardDb, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"straight-line", "random-waypoint"})
    void usersKeepTheirSpeedAndTheirDisc(String type) {
        Deployment drop = Deployments.drop(
                "preset: small-cell-2a", "mobility: {type: " + type + ", speed: 10 m/s, interval: 100 ms}");
        double travelledM = 0;
        for (int step = 1; step <= 2000; step++) {
            Position before = place(drop, 0);
            drop.advanceTo(step * 100 * MS);
            assertThat(place(drop, 0).distanceM(before)).isLessThan(1 + 1e-9);
            assertThat(place(drop, 0).distanceM(Position.ORIGIN)).isLessThan(70 + 1e-9);
            travelledM += place(drop, 0).distanceM(before);
        }
        // A step across a turn is cut short.
        assertThat(travelledM).isBetween(1950.0, 2000.001);
    }

    @Test
    void aWaypointUserRestsForThePause() {
        Mobility.Track track = new RandomWaypoint(1e6, 5000 * MS, MS)
                .track(Position.ORIGIN, new Area.Disc(Position.ORIGIN, 50), RandomKey.of(1, 0).stream());
        Position first = track.at(0.1);
        assertThat(track.at(4.9)).isEqualTo(first).isNotEqualTo(Position.ORIGIN);
        assertThat(track.at(5.1)).isNotEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"straight-line", "random-waypoint"})
    void atNoSpeedNothingChanges(String type) {
        Deployment drop = Deployments.drop("preset: small-cell-2a", "mobility: {type: " + type + ", speed: 0 km/h}");
        double beforeDb = snrDb(drop, 2, 3);
        drop.advanceTo(1000 * MS);
        assertThat(snrDb(drop, 2, 3)).isCloseTo(beforeDb, within(1e-9));
        assertThat(IntStream.range(0, 7).map(drop::servingCell)).containsExactly(0, 1, 2, 3, 4, 5, 6);
    }

    @Test
    void theResultDoesNotDependOnHowOftenTimeAdvances() {
        DeploymentSource source = Deployments.open(
                "preset: small-cell-2a", "users_per_cell: 4", "mobility: {type: random-waypoint, speed: 60 km/h}");
        Deployment stepped = source.drop(RandomKey.of(1, 0));
        Deployment leapt = source.drop(RandomKey.of(1, 0));
        for (long ms = 0; ms <= 5000; ms++) {
            stepped.advanceTo(ms * MS);
        }
        leapt.advanceTo(5000 * MS);
        assertThat(leapt.map().users()).isEqualTo(stepped.map().users());
        assertThat(IntStream.range(0, 28)).anyMatch(user -> leapt.servingCell(user) != user / 4);
    }
}
