package org.cobeam.mac.internal.backhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cobeam.mac.ClusterScheduler;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.UserReport;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.mac.trace.BackhaulEvent;
import org.junit.jupiter.api.Test;

class ClusterSchedulerTest {
    private static final long MS = 1_000_000;
    private static final String[] KEYS = {
        "cells=3", "users_per_cell=3", "carrier.subbands=3", "knowledge.neighbours=announced", "scheme=mine"
    };

    @Test
    void reportsAndPlansEachCrossTheBackhaul() {
        List<Integer> usersSeen = new ArrayList<>();
        List<AllocationEvent> events = allocations(
                (cluster, plan) -> {
                    usersSeen.add(cluster.users().size());
                    plan.mute(1, 0);
                },
                "backhaul={type: ideal, latency: 10 ms}");
        assertThat(usersSeen).containsOnly(9);
        assertThat(events.stream()
                        .filter(event -> event.cell() == 1 && event.subband() == 0)
                        .mapToLong(AllocationEvent::timeNs)
                        .max())
                .hasValue(19 * MS);
    }

    @Test
    void aLostCellIsNeverSeenAndKeepsToItself() {
        Set<Integer> cellsSeen = new HashSet<>();
        List<AllocationEvent> events = allocations(
                (cluster, plan) -> {
                    cluster.users().forEach(user -> cellsSeen.add(user.cell()));
                    plan.mute(2, 0);
                    plan.mute(1, 0);
                },
                "backhaul.outages=[{cell: 2}]");
        assertThat(cellsSeen).containsOnly(0, 1);
        assertThat(late(events).filter(event -> event.subband() == 0).map(AllocationEvent::cell))
                .containsOnly(0, 2);
    }

    @Test
    void aPlanOutlastsThreeLostOnesUnlessItsValidityIsGiven() {
        // The last plan to arrive leaves at 97 ms, and is first used at 100 ms.
        assertThat(firstFreeSlotNs("coordination.validity=null")).isEqualTo(120 * MS);
        assertThat(firstFreeSlotNs("coordination.validity=5 ms")).isEqualTo(105 * MS);
    }

    private static long firstFreeSlotNs(String validity) {
        return late(allocations((cluster, plan) -> plan.mute(1, 0), "backhaul.outages=[{start: 100 ms}]", validity))
                .filter(event -> event.cell() == 1 && event.subband() == 0)
                .mapToLong(AllocationEvent::timeNs)
                .min()
                .orElseThrow();
    }

    @Test
    void cellsFollowUsersPatternsAndPowers() {
        List<AllocationEvent> events = allocations(
                (cluster, plan) -> {
                    for (UserReport user : cluster.users()) {
                        if (user.id() == 4) {
                            plan.serve(0, user);
                        }
                        if (user.id() == 3 || user.id() == 5) {
                            plan.allow(1, user);
                        }
                    }
                    plan.limitPower(1, 2, 0.27);
                },
                "link=shannon");
        List<AllocationEvent> own =
                late(events).filter(event -> event.cell() == 1).toList();
        assertThat(own.stream().filter(event -> event.subband() == 0).map(AllocationEvent::user))
                .containsOnly(4);
        assertThat(own.stream().filter(event -> event.subband() == 1).map(AllocationEvent::user))
                .isNotEmpty()
                .isSubsetOf(3, 5);
        // The nearest step is a quarter, of a third of the band.
        assertThat(own.stream().filter(event -> event.subband() == 2))
                .isNotEmpty()
                .allSatisfy(event -> assertThat(event.powerShare()).isCloseTo(0.25 / 3, within(1e-9)));
    }

    @Test
    void everyBitIsBilled() {
        // A report: 3 flags, and for 3 users 24 bits and 3 fades of 3. An empty plan: 4 flags of its own and 2 for each
        // neighbour.
        List<Long> sizes = new ArrayList<>();
        rig((cluster, plan) -> {})
                .with("knowledge.neighbours=instant")
                .run(downlink -> downlink.traces()
                        .named("backhaul")
                        .subscribe(BackhaulEvent.class, event -> sizes.add(event.bits())));
        assertThat(sizes).containsOnly(3 + 3 * (24 + 9L), 4 + 2 * 2L);
    }

    @Test
    void reportsAreRoundedAsStated() {
        List<UserReport> reports = new ArrayList<>();
        rig((cluster, plan) -> reports.addAll(cluster.users())).run();
        assertThat(reports).isNotEmpty().allSatisfy(report -> {
            // The fair weight is the bandwidth over the average, and each is within 2^(1/8).
            assertThat(report.weight() * report.averageBps() / 10e6)
                    .isBetween(0.84, report.averageBps() > 16 ? 1.19 : 1.8);
            assertThat(report.queuedBytes()).isEqualTo(0x1p31);
            double fadeDb = 10 * Math.log10(report.fade(0));
            assertThat(Math.IEEEremainder(fadeDb + 9, 2)).isCloseTo(0, within(1e-9));
        });
    }

    @Test
    void aCellsOwnSchedulerSeesItsPlanAndItsNeighbours() {
        Set<String> seen = new HashSet<>();
        Scheduler spy = (cell, allocation) -> {
            if (cell.id() == 0 && cell.nowNs() > 50 * MS) {
                seen.add(cell.plannedUsers(0) + " " + cell.powerLimit(1) + " " + cell.announcedUsers(0));
            }
        };
        rig((cluster, plan) -> {
                    cluster.users().stream().filter(user -> user.id() % 3 == 1).forEach(user -> plan.serve(0, user));
                    plan.mute(0, 1);
                })
                .offering("spy", Scheduler.class, spy)
                .with("scheduler=spy")
                .run();
        assertThat(seen).containsExactly("[1] 0.0 [4, 7]");
    }

    @Test
    void everyBrokenRuleNamesTheScheme() {
        Map<String, ClusterScheduler> cheats = Map.of(
                "streams_per_cell", (cluster, plan) -> cluster.users().forEach(user -> plan.serve(0, user)),
                "no subband 3", (cluster, plan) -> plan.mute(0, 3),
                "from 0 to 1", (cluster, plan) -> plan.limitPower(0, 0, 2),
                "mute it", (cluster, plan) -> plan.limitStreams(0, 0, 0));
        cheats.forEach((cause, cheat) -> assertThatThrownBy(() -> rig(cheat).run())
                .hasMessageContaining("scheme 'mine'")
                .hasMessageContaining(cause));
    }

    private static Stream<AllocationEvent> late(List<AllocationEvent> events) {
        return events.stream().filter(event -> event.timeNs() > 50 * MS);
    }

    private static MacRig rig(ClusterScheduler scheduler) {
        return MacRig.of(KEYS).offering("mine", Scheme.class, scheduler);
    }

    private static List<AllocationEvent> allocations(ClusterScheduler scheduler, String... overrides) {
        List<AllocationEvent> events = new ArrayList<>();
        rig(scheduler)
                .with(overrides)
                .run(downlink -> downlink.traces().named("allocations").subscribe(AllocationEvent.class, events::add));
        return events;
    }
}
