package org.cobeam.mac.internal.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.UserState;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.mac.trace.AllocationEvent;
import org.junit.jupiter.api.Test;

class SchedulerTest {

    @Test
    void roundRobinGivesEqualTurns() {
        Map<Integer, Long> turns = MacRig.trace(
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
        double mbps = MacRig.metric(
                "cell_throughput_mbps",
                "preset=equal",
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
        Function<String, Double> mbps = scheduler -> MacRig.metric(
                "cell_throughput_mbps",
                "preset=equal",
                "cells=1",
                "users_per_cell=20",
                "streams_per_cell=4",
                "link=shannon",
                "fading=iid",
                "scheme=zf",
                "scheduler=" + scheduler);
        assertThat(mbps.apply("semi-orthogonal")).isGreaterThan(1.2 * mbps.apply("proportional-fair"));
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
        cheats.forEach((cause, cheat) -> assertThatThrownBy(() -> MacRig.of("users_per_cell=2", "scheduler=mine")
                        .offering("mine", Scheduler.class, cheat)
                        .run())
                .hasMessageContaining("scheduler 'mine'")
                .hasMessageContaining(cause));
    }
}
