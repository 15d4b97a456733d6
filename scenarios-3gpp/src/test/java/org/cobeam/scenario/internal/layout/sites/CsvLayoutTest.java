package org.cobeam.scenario.internal.layout.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cobeam.scenario.internal.placement.Deployments.snrDb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.placement.Deployments;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvLayoutTest {
    @TempDir
    Path folder;

    @Test
    void rowsGivePowerBiasAndClusterAndACellMayStayEmpty() throws IOException {
        Deployment drop = drop(
                "x,y,power_dbm,bias,cluster\n0,0,24,,West\n200,0,,,west\n0,200,24,3,\n900,0,,,\n",
                "x,y\n0,100\n100,0\n10,0\n");
        assertThat(IntStream.range(0, 3).map(drop::servingCell)).containsExactly(2, 1, 0);
        assertThat(IntStream.range(0, 4).map(drop::cluster)).containsExactly(0, 0, 1, 2);
        assertThat(snrDb(drop, 2, 0)).isCloseTo(24 + 5 - 104 + 95, within(1e-9));
        assertThat(snrDb(drop, 1, 1)).isCloseTo(30 + 5 - 104 + 95, within(1e-9));
    }

    /** A degree at 45° north is 111,132 m of meridian and 78,847 m of parallel (WGS 84). */
    @ParameterizedTest
    @CsvSource({"7,7.01", "179.995,-179.995"})
    void degreesBecomeMetres(String west, String east) throws IOException {
        Deployment drop = drop("lat,lon\n45," + west, "Longitude,Latitude\n" + east + ",45\n" + west + ",45.01");
        assertThat(Deployments.place(drop, 0).distanceM(new Position(788.47, 0)))
                .isLessThan(0.1);
        assertThat(Deployments.place(drop, 1).distanceM(new Position(0, 1111.32)))
                .isLessThan(0.1);
    }

    @Test
    void azimuthIsACompassBearingAndSectorsOfAMastShareShadowing() throws IOException {
        Deployment drop = drop(
                "x,y,azimuth\n0,0,90\n500,0,0\n0,0,25\n",
                "x,y,height\n100,0,10\n",
                "cell_antenna: sector",
                "shadowing: independent");
        assertThat(snrDb(drop, 0, 0) - snrDb(drop, 2, 0)).isCloseTo(12, within(1e-9));
        assertThat(drop.departureAngleRad(2, 0)).isCloseTo(Math.toRadians(-65), within(1e-9));
    }

    @Test
    void listedIndoorUsersGetTheWallAndNoDirectRay() throws IOException {
        Deployment drop = drop(
                "x,y\n0,0", "x,y,indoor\n50,0,yes\n0,50,No", "buildings: {type: wall, loss: 20 dB, max_depth: 0 m}");
        assertThat(snrDb(drop, 0, 1) - snrDb(drop, 0, 0)).isCloseTo(20, within(1e-9));
        assertThat(List.of(drop.lineOfSight(0, 0), drop.lineOfSight(0, 1))).containsExactly(false, true);
    }

    @Test
    void couplingFindsTheGroups() throws IOException {
        Deployment drop =
                drop("x,y\n0,0\n2000,0\n40,0\n2040,0\n0,40\n5000,0", "", "users_per_cell: 4", "clusters: coupling");
        assertThat(IntStream.range(0, 6).map(drop::cluster)).containsExactly(0, 1, 0, 1, 0, 2);
    }

    /** Two discs one radius apart overlap in 24.3 % of their union; the tolerance is four standard errors. */
    @Test
    void drawnUsersAreUniformWhereDiscsOverlap() {
        List<Position> centres = List.of(Position.ORIGIN, new Position(70, 0));
        Area ground = new Area.Discs(centres, 70);
        RandomStream random = RandomKey.of(1, 0).stream();
        double inBoth = Stream.generate(() -> ground.sample(random))
                .limit(20_000)
                .filter(place -> centres.stream().allMatch(centre -> centre.distanceM(place) <= 70))
                .count();
        assertThat(inBoth / 20_000).isCloseTo(0.243, within(0.012));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y | | cells.csv: lists no cells",
                "x,height/1,2 | | needs the columns x and y, or latitude and longitude",
                "x,y,power/0,0,30 | | cells.csv:2: power",
                "x,y,height/0,0,10/5,5,-3 | | cells.csv:3: height",
                "lat,lon/48.1,11.5/11.5,48.1 | | cells.csv:3: lies more than 200 km",
                "lat,lon/95,0 | | cells.csv:2: latitude",
                "lat,lon/48.1,11.5 | x,y/0,0 | users.csv:1: needs the columns latitude and longitude",
                "x,y/0,0 | x,y,indoor/1,1,maybe | users.csv:2: indoor",
                "x,y/0,0 | x,y,indoor/1,1,yes | puts a user indoors",
                "x,y,power_dbm/0,0,30/0,0,24 | | cell 1 (cells.csv line 3, at the position of line 2) was the strongest for none"
            })
    void mistakesAreNamed(String cells, String users, String message) {
        assertThatThrownBy(() -> drop(cells.replace('/', '\n'), users == null ? "" : users.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"tx_power | 20 dBm", "users_per_cell | 3", "cells | 2", "handover | {hysteresis: 1 dB}"})
    void keysThatWouldHaveNoEffectAreRefused(String key, String value) {
        assertThatThrownBy(() -> drop("x,y,power_dbm\n0,0,24", "x,y\n20,0", key + ": " + value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(key);
    }

    private Deployment drop(String cells, String users, String... lines) throws IOException {
        return Deployments.drop("preset: pico-hex", Deployments.csv(folder, cells, users), String.join("\n", lines));
    }
}
