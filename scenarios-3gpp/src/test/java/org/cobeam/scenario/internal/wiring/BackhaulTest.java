package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackhaulTest {
    private static final String PAPER = "schemes=[{type: free-set, alphas: [3, 4], bits: 1}]";
    private static final String SUM_RATE = "coordination.objective=sum-rate";

    @Test
    void anUnloadedDelayIsLatencyPlusBitsOverCapacity() {
        List<BackhaulEvent> events = Drops.trace(
                "backhaul",
                BackhaulEvent.class,
                PAPER,
                SUM_RATE,
                "backhaul={latency: 3 ms, capacity: 1 Mbit/s, header: 10 B}");
        assertThat(events.stream().map(BackhaulEvent::bits).distinct()).containsExactly(80 + 35L, 80 + 7L);
        assertThat(events)
                .allSatisfy(event ->
                        assertThat(event.arrivalNs() - event.timeNs()).isEqualTo(3_000_000 + 1000 * event.bits()));
    }

    @Test
    void theRateIsThePapersBitsEachPeriodPlusWeights() {
        assertThat(Drops.metric("backhaul_kbps", PAPER, SUM_RATE)).isCloseTo(252 / 5.0, within(1e-9));
        assertThat(Drops.metric("backhaul_kbps", PAPER)).isCloseTo((252 + 6 * 12) / 5.0, within(1e-9));
    }

    @Test
    void messagesQueueOnASlowLink() {
        List<Long> arrivalsMs = Drops.trace(
                        "backhaul",
                        BackhaulEvent.class,
                        PAPER,
                        SUM_RATE,
                        "backhaul={latency: 0 ms, capacity: 5 kbit/s}")
                .stream()
                .filter(event -> event.fromCell() == 1)
                .map(event -> event.arrivalNs() / 1_000_000)
                .toList();
        // A report takes 7 ms, and one comes every 5 ms.
        assertThat(arrivalsMs).startsWith(7L, 14L, 21L);
    }

    @Test
    void aCellActsOnlyOnceTheDecisionHasReachedIt() {
        Map<Integer, Long> firstMs =
                Drops.trace("allocations", AllocationEvent.class, PAPER, "backhaul={type: ideal, latency: 10 ms}")
                        .stream()
                        .filter(AllocationEvent::coordinated)
                        .collect(Collectors.toMap(
                                AllocationEvent::cell, event -> event.timeNs() / 1_000_000, Math::min));
        assertThat(firstMs).hasSize(7).allSatisfy((cell, ms) -> assertThat(ms).isEqualTo(20));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "free-set | backhaul.loss=1 | messages_lost",
                "{type: free-set, protocol: decentralised} | backhaul.loss=1 | messages_lost",
                "active-set | backhaul.loss=1 | messages_lost",
                "{type: active-set, budget: 35} | backhaul.loss=1 | messages_lost",
                "{type: active-set, min_users: 7} | backhaul.loss=1 | messages_lost",
                "wmmse | backhaul.loss=1 | messages_lost",
                "global | backhaul.loss=1 | messages_lost",
                "free-set | backhaul.latency=80 ms | messages_late",
                "free-set | backhaul.outages=[{cell: 0}] | messages_lost",
                "free-set | backhaul.outages=[{cell: 3}] | messages_lost"
            })
    void withoutDecisionsASchemeIsMaxSlnr(String scheme, String fault, String counter) {
        Engine engine =
                Drops.engine("users_per_cell=3", "carrier.subbands=2", "schemes=[max-slnr, " + scheme + "]", fault);
        DropResult broken = engine.run(1, 0, network -> {});
        assertThat(broken.users()).isEqualTo(engine.run(0, 0, network -> {}).users());
        assertThat(broken.values().get(counter)).isPositive();
        assertThat(broken.values().get("rounds_failed"))
                .isPositive()
                .isEqualTo(broken.values().get("rounds"));
    }

    @Test
    void decisionsExpireWhenTheCoordinatorDiesAndReturnWithIt() {
        String outage = "backhaul.outages=[{cell: 0, start: 200 ms, duration: 100 ms}]";
        Set<Long> coordinatedMs = Drops.trace("allocations", AllocationEvent.class, PAPER, outage).stream()
                .filter(AllocationEvent::coordinated)
                .map(event -> event.timeNs() / 1_000_000)
                .collect(Collectors.toSet());
        assertThat(coordinatedMs).contains(199L, 204L, 305L).noneMatch(ms -> ms >= 205 && ms < 305);
        assertThat(Drops.metric("decisions_expired", PAPER, outage)).isEqualTo(7);
    }

    @Test
    void splitDecisionsAreCounted() {
        Map<String, Double> values = Drops.run(
                        "duration=3 s",
                        "schemes=[{type: free-set, bits: 1, protocol: decentralised}]",
                        "backhaul.loss=0.05")
                .values();
        // A cell decides if its six reports arrive. 600 rounds: the tolerances are 3.5 standard errors.
        double decides = Math.pow(0.95, 6);
        assertThat(values.get("coordinated_share")).isCloseTo(decides, within(0.025));
        assertThat(values.get("rounds_split") / values.get("rounds"))
                .isCloseTo(1 - Math.pow(decides, 7), within(0.046));
    }

    @Test
    void anOvertakenDecisionIsIgnored() {
        Map<String, Double> values = Drops.run(PAPER, "backhaul.jitter=30 ms").values();
        assertThat(values.get("decisions_overtaken")).isPositive();
        assertThat(values.get("decision_age_ms")).isBetween(4.0, 69.0);
    }

    @Test
    void wmmsePaysForItsRounds() {
        Map<String, Double> values = Drops.run(
                        "schemes=[{type: wmmse, iterations: 5, bits: 4}]",
                        SUM_RATE,
                        "backhaul={type: ideal, latency: 2 ms}")
                .values();
        // Ten crossings of 2 ms, then five slots of use; each crossing has 42 scalars.
        assertThat(values.get("decision_age_ms")).isCloseTo(20 + 2, within(1e-9));
        assertThat(values.get("backhaul_kbps")).isCloseTo(10 * 42 * 4 / 5.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max-slnr | 1",
                "free-set | 1",
                "{type: free-set, bits: 1, alphas: [3, 4]} | 1",
                "free-set | 2",
                "{type: active-set, budget: 35} | 1",
                "{type: wmmse, iterations: 3} | 1"
            })
    void theIdealPacketLevelEqualsTheSnapshots(String scheme, int users) {
        Point point = Drops.point(
                Catalog.standard(),
                "preset=rayleigh",
                "duration=2 s",
                "warm_up=0 s",
                "backhaul=ideal",
                "coordination={period: 1 ms, objective: sum-rate}",
                "fading=iid",
                "link=shannon",
                "users_per_cell=" + users,
                "streams_per_cell=" + users,
                "schemes=[" + scheme + "]");
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        Engine.forSnapshots(point)
                .snapshots(0, 2000, (drop, index, metrics, userRates, cells) -> rates.accept(metrics[0]));
        double throughputMbps =
                Engine.forPackets(point).run(0, 0, network -> {}).values().get("cell_throughput_mbps");
        // Two means of 2,000 draws whose deviation is at most 20 %: three standard errors.
        assertThat(throughputMbps).isCloseTo(10 * rates.getAverage(), withinPercentage(2));
    }

    @Test
    void idleCellsRadiateNothingAndHoldNobodyBack() {
        String onlyTheFirstTwo =
                "traffic={type: mix, parts: [{traffic: full-buffer, share: 2}, {traffic: none, share: 5}]}";
        List<AllocationEvent> events = Drops.trace("allocations", AllocationEvent.class, PAPER, onlyTheFirstTwo);
        assertThat(events.stream().map(AllocationEvent::cell).distinct()).hasSize(2);
        assertThat(events).allMatch(event -> event.powerShare() > 0.99).anyMatch(AllocationEvent::coordinated);
    }
}
