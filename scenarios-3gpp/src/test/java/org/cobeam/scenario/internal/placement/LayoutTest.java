package org.cobeam.scenario.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cobeam.scenario.internal.placement.Deployments.cellPlaces;
import static org.cobeam.scenario.internal.placement.Deployments.drop;
import static org.cobeam.scenario.internal.placement.Deployments.open;
import static org.cobeam.scenario.internal.placement.Deployments.place;
import static org.cobeam.scenario.internal.placement.Deployments.snrDb;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.scenario.internal.ground.HexGrid;
import org.cobeam.scenario.internal.ground.WrapAround;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @Test
    void rayleighGivesEveryLinkTheSnr() {
        DeploymentSource source = open("preset: rayleigh", "cells: 3", "users_per_cell: 2", "snr: 20 dB");
        Deployment drop = source.drop(RandomKey.of(1, 0));
        assertThat(source.fixed()).isTrue();
        assertThat(drop.meanSnr(2, 1)).isCloseTo(100, within(1e-9));
        assertThat(IntStream.range(0, 6).map(drop::servingCell)).containsExactly(0, 0, 1, 1, 2, 2);
        assertThat(drop.map().cells()).isEmpty();
    }

    @Test
    void picoHexFollowsItsLinkBudgetWithUsersUniformInTheRing() {
        Deployment drop = drop("preset: pico-hex", "users_per_cell: 720");
        List<Position> cells = cellPlaces(drop);
        int inInnerHalf = 0;
        for (int user = 0; user < 5040; user++) {
            assertThat(drop.servingCell(user)).isEqualTo(user / 720);
            double ownM = place(drop, user).distanceM(cells.get(user / 720));
            assertThat(ownM).isBetween(10.0, 20.0);
            inInnerHalf += ownM < Math.sqrt(250) ? 1 : 0;
            double km = place(drop, user).distanceM(cells.get(3)) / 1000;
            assertThat(snrDb(drop, 3, user)).isCloseTo(30 + 5 - 140.7 - 36.7 * Math.log10(km) + 95, within(1e-9));
        }
        // Four standard errors.
        assertThat(inInnerHalf).isCloseTo(2520, within(142));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "2,1", "7,12", "19,42", "37,90"})
    void hexagonalRingsHaveTheLatticesNumberOfNeighbours(int cells, int edges) {
        List<Double> distances = pairDistances(cellPlaces(drop("preset: pico-hex", "cells: " + cells)));
        assertThat(distances).allMatch(distance -> distance > 39.999);
        assertThat(distances.stream().filter(distance -> distance < 40.001)).hasSize(edges);
    }

    @Property(seed = "1", tries = 25)
    void aClusterKeepsItsDistancesAndFillsEveryCell(
            @ForAll @IntRange(min = 1, max = 40) int cells,
            @ForAll @IntRange(min = 1, max = 4) int users,
            @ForAll long seed) {
        Deployment drop = open("preset: small-cell-2a", "cells: " + cells, "users_per_cell: " + users)
                .drop(RandomKey.of(seed, 0));
        List<Position> sites = cellPlaces(drop);
        double radiusM = Math.max(50, 50 * Math.sqrt(cells / 10.0));
        assertThat(sites).hasSize(cells).allMatch(site -> site.distanceM(Position.ORIGIN) <= radiusM);
        assertThat(pairDistances(sites)).allMatch(distance -> distance >= 20);
        for (int user = 0; user < cells * users; user++) {
            Position place = place(drop, user);
            assertThat(drop.servingCell(user)).isEqualTo(user / users).isEqualTo(Deployments.strongestCell(drop, user));
            assertThat(place.distanceM(Position.ORIGIN)).isLessThanOrEqualTo(radiusM + 20);
            assertThat(sites).allMatch(site -> site.distanceM(place) >= 5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pico-hex", "small-cell-2a", "small-cell-3"})
    void powerChangesNoDraw(String preset) {
        Deployment low = drop("preset: " + preset, "tx_power: 24 dBm", "users_per_cell: 5");
        Deployment high = drop("preset: " + preset, "tx_power: 30 dBm", "users_per_cell: 5");
        for (int user = 0; user < low.users(); user++) {
            assertThat(place(high, user)).isEqualTo(place(low, user));
            assertThat(snrDb(high, 1, user) - snrDb(low, 1, user)).isCloseTo(6, within(1e-9));
        }
    }

    @Test
    void aDropDependsOnItsKeyAlone() {
        DeploymentSource source = open("preset: small-cell-2a");
        List<Double> inOrder = IntStream.range(0, 200)
                .mapToObj(drop -> source.drop(RandomKey.of(1, drop)).meanSnr(2, 3))
                .toList();
        assertThat(inOrder)
                .doesNotHaveDuplicates()
                .isEqualTo(IntStream.range(0, 200)
                        .parallel()
                        .mapToObj(drop -> source.drop(RandomKey.of(1, drop)).meanSnr(2, 3))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "small-cell-2a,7,7,1",
        "pico-hex,7,7,1",
        "small-cell-2a-full,210,1260,21",
        "small-cell-1,105,1260,28",
        "small-cell-3,2,20,1",
        "tr38901-umi,57,570,19",
        "tr38901-uma,57,570,19"
    })
    void presetsHaveTheirSizesAndStayInTheirModelsRanges(String preset, int cells, int users, int clusters) {
        DeploymentSource source = open("preset: " + preset);
        Deployment drop = source.drop(RandomKey.of(1, 0));
        assertThat(List.of(source.cells(), source.users(), drop.cells(), drop.users()))
                .containsExactly(cells, users, cells, users);
        Map<Integer, Long> sizes = tally(IntStream.range(0, cells).map(drop::cluster));
        assertThat(sizes.keySet())
                .containsExactlyElementsOf(IntStream.range(0, clusters).boxed().toList());
        assertThat(Collections.max(sizes.values())).isEqualTo(source.largestCluster());
        assertThat(Collections.max(
                        tally(IntStream.range(0, users).map(drop::servingCell)).values()))
                .isLessThanOrEqualTo(source.mostUsersInCell());
        assertThat(source.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 19, 37})
    void wrapAroundGivesEverySiteTheNeighboursOfTheCentre(int sites) {
        HexGrid grid = new HexGrid(sites, 500);
        Function<Position, double[]> view = from -> grid.positions().stream()
                .mapToDouble(site -> grid.wrapAround().offset(site, from).distanceM(Position.ORIGIN))
                .sorted()
                .toArray();
        double[] unwrapped = grid.positions().stream()
                .mapToDouble(Position.ORIGIN::distanceM)
                .sorted()
                .toArray();
        assertThat(grid.positions())
                .allSatisfy(site -> assertThat(view.apply(site)).containsExactly(unwrapped, within(1e-6)));
    }

    @Test
    void clustersOfTheGridKeepTheirCellsApartAcrossTheWrap() {
        List<Position> cells = cellPlaces(drop(
                "preset: small-cell-2a-full", "users_per_cell: 1", "cells: 4", "layout: {clusters_per_sector: 2}"));
        WrapAround copies = new HexGrid(7, 500).wrapAround();
        assertThat(cells).hasSize(168);
        for (int cell = 0; cell < cells.size(); cell++) {
            assertThat(copies.anyCloserThan(20, cells.subList(0, cell), cells.get(cell)))
                    .isFalse();
            assertThat(copies.anyCloserThan(105 - 50, new HexGrid(7, 500).positions(), cells.get(cell)))
                    .isFalse();
        }
    }

    /** Four is the standard's densest option, and it is close to what fits. */
    @Test
    void fourClustersInEverySectorFindRoomInEveryDrop() {
        DeploymentSource source = open(
                "preset: small-cell-2a-full",
                "cells: 1",
                "users_per_cell: 1",
                "shadowing: none",
                "layout: {clusters_per_sector: 4, user_drop: per-area}");
        assertThat(IntStream.range(0, 30)
                        .map(drop -> source.drop(RandomKey.of(1, drop)).cluster(83)))
                .containsOnly(83);
    }

    @Test
    void theOfficeHasTheSitesOfTheStandard() {
        List<Position> expected = Stream.of(15, 35)
                .flatMap(y -> Stream.of(10, 30, 50, 70, 90, 110).map(x -> new Position(x, y)))
                .toList();
        assertThat(cellPlaces(drop("preset: tr38901-office")).stream().distinct())
                .containsExactlyElementsOf(expected);
    }

    @Test
    void biasMovesUsersFromMacroCellsToSmallCellsAndChangesNoGain() {
        Deployment plain = drop("preset: small-cell-1", "layout: {sites: 1}");
        Deployment biased = drop("preset: small-cell-1", "layout: {sites: 1, bias: 9 dB}");
        int moved = 0;
        for (int user = 0; user < plain.users(); user++) {
            int before = plain.servingCell(user);
            int after = biased.servingCell(user);
            assertThat(biased.meanSnr(before, user)).isEqualTo(plain.meanSnr(before, user));
            if (after != before) {
                moved++;
                assertThat(before).isGreaterThanOrEqualTo(12);
                assertThat(after).isLessThan(12);
                assertThat(snrDb(plain, before, user) - snrDb(plain, after, user))
                        .isBetween(0.0, 9.0);
            }
        }
        assertThat(moved).isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "small-cell-2a | layout: {min_cell_distance: 60 m} | layout.min_cell_distance",
                "small-cell-2a | layout: {min_user_distance: 200 m} | layout.min_user_distance",
                "small-cell-2a | cell_antenna: sector | cell_antenna",
                "small-cell-2a-full | layout: {min_cluster_distance: 900 m} | layout",
                "small-cell-2a-full | users_per_cell: 720 | users_per_cell",
                "small-cell-1 | layout: {sites: 1, user_drop: per-cell, bias: -60 dB} | users_per_cell",
                "tr38901-office | cells: 7 | cells"
            })
    void whatCannotBePlacedIsRefusedByKey(String preset, String line, String key) {
        assertThatThrownBy(() -> open("preset: " + preset, line))
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.key()).isEqualTo(key));
    }

    @Test
    void useOutsideAModelsRangeGivesOneWarningThatNamesIt() {
        assertThat(open("preset: small-cell-2a", "propagation: tr38901-inh").warnings())
                .singleElement()
                .asString()
                .contains("tr38901-inh", "buildings: none");
        assertThat(open("preset: small-cell-2a", "carrier: {frequency: 28 GHz}").warnings())
                .singleElement()
                .asString()
                .contains("itu-umi", "2 to 6 GHz");
        assertThat(open("preset: pico-hex", "layout: {min_user_distance: 1 m}").warnings())
                .singleElement()
                .asString()
                .contains("pico-1", "from 10 m");
    }

    @Test
    void coverageOfALoneCellIsItsSnr() {
        DeploymentMap.Coverage grid = drop("preset: pico-hex", "cells: 1").map().coverage();
        assertThat(grid.sinrDb()).hasSize(grid.rows() * grid.columns());
        double km = Math.hypot(grid.firstXM() + 7 * grid.stepM(), grid.firstYM() + 2 * grid.stepM()) / 1000;
        assertThat(grid.sinrDb().get(2 * grid.columns() + 7))
                .isCloseTo(130 - 140.7 - 36.7 * Math.log10(km), within(1e-9));
    }

    @Property(seed = "1", tries = 10)
    void couplingClustersCoverAllCellsWithinTheLimit(@ForAll @IntRange(min = 1, max = 12) int limit) {
        Deployment drop = drop("preset: tr38901-office", "users_per_cell: 2", "clusters: {max_cells: " + limit + "}");
        Map<Integer, Long> sizes = tally(IntStream.range(0, 36).map(drop::cluster));
        assertThat(sizes.keySet())
                .containsExactlyElementsOf(
                        IntStream.range(0, sizes.size()).boxed().toList());
        assertThat(Collections.max(sizes.values())).isEqualTo(limit);
    }

    private static Map<Integer, Long> tally(IntStream values) {
        return values.boxed().collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
    }

    private static List<Double> pairDistances(List<Position> places) {
        return IntStream.range(0, places.size())
                .boxed()
                .flatMap(i -> places.subList(0, i).stream().map(places.get(i)::distanceM))
                .toList();
    }
}
