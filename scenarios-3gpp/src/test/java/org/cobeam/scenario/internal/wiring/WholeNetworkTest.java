package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.PriorityScheduler;
import org.cobeam.mac.Scheduler;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the MAC does only together with a layout, a traffic model or the snapshot engine. */
class WholeNetworkTest {
    private static final String PAPER = "schemes=[{type: free-set, alphas: [3, 4], bits: 1}]";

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

    private static DropResult run(Scheduler scheduler, String... overrides) {
        Catalog catalog = Catalog.standard().with("mine", Scheduler.class, () -> scheduler);
        String[] all =
                Stream.concat(Stream.of("scheduler=mine"), Stream.of(overrides)).toArray(String[]::new);
        return Engine.forPackets(Drops.point(catalog, all)).run(0, 0, network -> {});
    }

    @ParameterizedTest
    @CsvSource({"pico-hex, max-snr, 1, 1", "pico-hex, max-slnr, 10, 6", "pico-hex, max-slnr, 4, 1"})
    void firstTransmissionErrorsSettleAtTheTarget(String preset, String scheme, int users, int subbands) {
        double bler = Drops.metric(
                "bler_first_tx",
                "preset=" + preset,
                "schemes=[" + scheme + "]",
                "users_per_cell=" + users,
                "carrier.subbands=" + subbands,
                "duration=2 s",
                "warm_up=200 ms");
        assertThat(bler).isCloseTo(0.1, within(0.02));
    }
}
