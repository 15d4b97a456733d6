package org.cobeam.mac.internal.backhaul;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.mac.trace.BackhaulEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackhaulTest {
    private static final String PAPER = "scheme={type: free-set, alphas: [3, 4], bits: 1}";
    private static final String SUM_RATE = "coordination.objective=sum-rate";

    @Test
    void anUnloadedDelayIsLatencyPlusBitsOverCapacity() {
        List<BackhaulEvent> events = MacRig.trace(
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
        assertThat(MacRig.metric("backhaul_kbps", PAPER, SUM_RATE)).isCloseTo(252 / 5.0, within(1e-9));
        assertThat(MacRig.metric("backhaul_kbps", PAPER)).isCloseTo((252 + 6 * 12) / 5.0, within(1e-9));
    }

    @Test
    void messagesQueueOnASlowLink() {
        List<Long> arrivalsMs = MacRig.trace(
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
                MacRig.trace("allocations", AllocationEvent.class, PAPER, "backhaul={type: ideal, latency: 10 ms}")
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
        String[] keys = {"users_per_cell=3", "carrier.subbands=2", fault};
        DropResult broken = MacRig.of(keys).with("scheme=" + scheme).run();
        assertThat(broken.users()).isEqualTo(MacRig.of(keys).run().users());
        assertThat(broken.values().get(counter)).isPositive();
        assertThat(broken.values().get("rounds_failed"))
                .isPositive()
                .isEqualTo(broken.values().get("rounds"));
    }

    @Test
    void decisionsExpireWhenTheCoordinatorDiesAndReturnWithIt() {
        String outage = "backhaul.outages=[{cell: 0, start: 200 ms, duration: 100 ms}]";
        Set<Long> coordinatedMs = MacRig.trace("allocations", AllocationEvent.class, PAPER, outage).stream()
                .filter(AllocationEvent::coordinated)
                .map(event -> event.timeNs() / 1_000_000)
                .collect(Collectors.toSet());
        assertThat(coordinatedMs).contains(199L, 204L, 305L).noneMatch(ms -> ms >= 205 && ms < 305);
        assertThat(MacRig.metric("decisions_expired", PAPER, outage)).isEqualTo(7);
    }

    @Test
    void splitDecisionsAreCounted() {
        Map<String, Double> values = MacRig.run(
                        "duration=3 s",
                        "scheme={type: free-set, bits: 1, protocol: decentralised}",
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
        Map<String, Double> values = MacRig.run(PAPER, "backhaul.jitter=30 ms").values();
        assertThat(values.get("decisions_overtaken")).isPositive();
        assertThat(values.get("decision_age_ms")).isBetween(4.0, 69.0);
    }

    @Test
    void aJitterBufferTurnsJitterIntoLatency() {
        Map<String, Double> buffered = MacRig.run(PAPER, "backhaul={latency: 2 ms, jitter: 3 ms, jitter_buffer: true}")
                .values();
        Map<String, Double> steady =
                MacRig.run(PAPER, "backhaul={latency: 5 ms}").values();
        assertThat(buffered).isEqualTo(steady);
    }

    @Test
    void wmmsePaysForItsRounds() {
        Map<String, Double> values = MacRig.run(
                        "scheme={type: wmmse, iterations: 5, bits: 4}",
                        SUM_RATE,
                        "backhaul={type: ideal, latency: 2 ms}")
                .values();
        // Ten crossings of 2 ms, then five slots of use; each crossing has 42 scalars.
        assertThat(values.get("decision_age_ms")).isCloseTo(20 + 2, within(1e-9));
        assertThat(values.get("backhaul_kbps")).isCloseTo(10 * 42 * 4 / 5.0, within(1e-9));
    }
}
