package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.spi.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchedulerTest {
    @ParameterizedTest
    @CsvSource({
        "round-robin, max-slnr",
        "round-robin, free-set",
        "proportional-fair, free-set",
        "m-lwdf, free-set",
        "semi-orthogonal, free-set"
    })
    void nobodyStarves(String scheduler, String scheme) {
        // Turns rather than bits: a weak user's rate is low however fairly it is served.
        Map<Integer, Long> turns = Drops.trace(
                        "allocations",
                        AllocationEvent.class,
                        "preset=small-cell-2a",
                        "users_per_cell=5",
                        "duration=1 s",
                        "scheduler=" + scheduler,
                        "schemes=[" + scheme + "]")
                .stream()
                .filter(event -> event.powerShare() > 0)
                .collect(Collectors.groupingBy(AllocationEvent::user, Collectors.counting()));
        // An equal share without muting is 220 of the 1,100 slots.
        assertThat(turns.values()).hasSize(35).allMatch(count -> count >= 220 / 4);
    }

    @Test
    void roundRobinGivesEqualTurns() {
        Map<Integer, Long> turns = Drops.trace(
                        "allocations",
                        AllocationEvent.class,
                        "users_per_cell=4",
                        "link=shannon",
                        "scheduler=round-robin")
                .stream()
                .filter(event -> event.timeNs() >= 100_000_000)
                .collect(Collectors.groupingBy(AllocationEvent::user, Collectors.counting()));
        assertThat(turns.values()).hasSize(28).containsOnly(75L);
    }

    @Test
    void maxRateGetsTheBestOfAllUsers() {
        // E log2(1 + 10·max of 2 Exp(1)) = 2·C(10) − C(5), with Rayleigh capacities C(10) = 2.9065 and C(5) = 2.1544.
        double mbps = Drops.metric(
                "cell_throughput_mbps",
                "preset=rayleigh",
                "cells=1",
                "antennas=1",
                "users_per_cell=2",
                "link=shannon",
                "fading=iid",
                "scheduler=max-rate",
                "duration=10 s");
        assertThat(mbps).isCloseTo(36.586, within(0.4));
    }

    @Test
    void semiOrthogonalSelectionBeatsBlindPairing() {
        Function<String, Double> mbps = scheduler -> Drops.metric(
                "cell_throughput_mbps",
                "preset=rayleigh",
                "cells=1",
                "users_per_cell=20",
                "streams_per_cell=4",
                "link=shannon",
                "fading=iid",
                "schemes=[zf]",
                "scheduler=" + scheduler);
        assertThat(mbps.apply("semi-orthogonal")).isGreaterThan(1.2 * mbps.apply("proportional-fair"));
    }

    @Test
    void aLambdaCanPreferATrafficClass() {
        PriorityScheduler goldOnly = (user, subband) -> user.trafficClass().equals("gold") ? 1 : 0;
        DropResult result = run(
                goldOnly,
                "users_per_cell=2",
                "link=shannon",
                "traffic={type: mix, parts: [{traffic: full-buffer}, {traffic: full-buffer, class: gold}]}");
        double[] mbps = Drops.column(result, "throughput_mbps");
        assertThat(IntStream.range(0, 14).filter(user -> mbps[user] > 0)).containsExactly(1, 3, 5, 7, 9, 11, 13);
    }

    @Test
    void everyBrokenRuleNamesTheScheduler() {
        List<UserState> foreign = new ArrayList<>();
        Map<String, Scheduler> cheats = Map.of(
                "streams_per_cell", (cell, allocation) -> cell.users().forEach(user -> allocation.add(0, user)),
                "twice",
                        (cell, allocation) ->
                                Collections.nCopies(2, cell.users().get(0)).forEach(user -> allocation.add(0, user)),
                "no subband 1",
                        (cell, allocation) -> allocation.add(1, cell.users().get(0)),
                "not negative",
                        (cell, allocation) -> allocation.add(0, cell.users().get(0), -1),
                "NaN", (PriorityScheduler) (user, subband) -> Double.NaN,
                "not among",
                        (cell, allocation) -> {
                            foreign.add(cell.users().get(0));
                            allocation.add(0, foreign.get(0));
                        });
        cheats.forEach((cause, cheat) -> assertThatThrownBy(() -> run(cheat, "users_per_cell=2"))
                .hasMessageContaining("scheduler 'mine'")
                .hasMessageContaining(cause));
    }

    private static DropResult run(Scheduler scheduler, String... overrides) {
        Catalog catalog = Catalog.standard().with("mine", Scheduler.class, () -> scheduler);
        String[] all =
                Stream.concat(Stream.of("scheduler=mine"), Stream.of(overrides)).toArray(String[]::new);
        return Engine.forPackets(Drops.point(catalog, all)).run(0, 0, network -> {});
    }
}
