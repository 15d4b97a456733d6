package org.cobeam.scenario.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.mac.trace.HandoverEvent;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.drop.Deployment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packets through deployments that move, have empty cells or have several clusters. */
class DeploymentRunTest {
    private static final String TWO_CELLS = "x,y\n0,0\n100,0\n";

    @TempDir
    Path folder;

    /** The user is offered more than it can get, so its queue is never empty when it changes cell. */
    @ParameterizedTest
    @ValueSource(strings = {"shannon", "nr"})
    void aHandoverTakesTheQueuedPacketsAlong(String link) throws IOException {
        List<HandoverEvent> handovers = new ArrayList<>();
        List<PacketEvent> packets = new ArrayList<>();
        Engine engine = engine(
                "preset: pico-hex",
                Deployments.csv(folder, TWO_CELLS, "x,y\n45,0"),
                "link: " + link,
                "carrier: {bandwidth: 5 MHz}",
                "tx_power: 0 dBm",
                "mobility: {type: straight-line, speed: 20 m/s, heading: 90 deg, interval: 10 ms}",
                "traffic: {type: cbr, rate: 40 Mbit/s}",
                "warm_up: 0 s",
                "duration: 1 s");
        DropResult result = engine.run(0, 0, network -> {
            network.subscribe("handovers", HandoverEvent.class, handovers::add);
            network.subscribe("packets", PacketEvent.class, packets::add);
        });

        // The second cell leads by 3 dB from x = 54.7 m, first measured at 490 ms; the time to trigger adds 160 ms.
        assertThat(handovers)
                .extracting(event -> List.of(event.timeNs(), event.fromCell(), event.toCell()))
                .containsExactly(List.of(650_000_000L, 0, 1));
        long atNs = handovers.get(0).timeNs();
        List<PacketEvent> carried = packets.stream()
                .filter(packet -> packet.arrivalNs() < atNs && packet.timeNs() > atNs)
                .toList();
        assertThat(carried).anyMatch(packet -> packet.outcome() == PacketEvent.Outcome.DELIVERED && packet.cell() == 1);
        assertThat(packets).extracting(PacketEvent::sequence).doesNotHaveDuplicates();
        List<Long> delivered = packets.stream()
                .filter(packet -> packet.outcome() == PacketEvent.Outcome.DELIVERED)
                .map(PacketEvent::sequence)
                .toList();
        assertThat(delivered)
                .isSorted()
                .hasSize(result.values().get("packets_delivered").intValue());
        assertThat(result.values().get("packets_dropped")).isEqualTo(packets.size() - delivered.size());
        assertThat(result.values().get("packets_offered")).isCloseTo(40e6 / 8 / 1400, within(1.0));
        assertPacketsAddUp(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"max-slnr", "free-set"})
    void packetsAddUpThroughManyHandoversBetweenClusters(String scheme) {
        List<HandoverEvent> handovers = new ArrayList<>();
        Engine engine = engine(
                "preset: small-cell-2a",
                "users_per_cell: 2",
                "clusters: {type: coupling, max_cells: 4}",
                "mobility: {type: random-waypoint, speed: 120 km/h}",
                "handover: {time_to_trigger: 0 ms}",
                "traffic: {type: cbr, rate: 10 Mbit/s}",
                "backhaul: {latency: 5 ms}",
                "duration: 1 s",
                "schemes: [" + scheme + "]");
        DropResult result =
                engine.run(0, 0, network -> network.subscribe("handovers", HandoverEvent.class, handovers::add));
        Deployment start = engine.deployments().drop(RandomKey.of(1, 0));
        assertThat(handovers)
                .hasSizeGreaterThan(20)
                .anyMatch(event ->
                        event.pendingPackets() > 0 && start.cluster(event.fromCell()) != start.cluster(event.toCell()));
        assertPacketsAddUp(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"max-slnr", "free-set"})
    void aCellWithNoUserChangesNothingForTheOthers(String scheme) throws IOException {
        List<Double> delivered = new ArrayList<>();
        for (String cells : List.of(TWO_CELLS, TWO_CELLS + "50,45\n")) {
            List<AllocationEvent> allocations = new ArrayList<>();
            Engine engine = engine(
                    "preset: pico-hex",
                    Deployments.csv(folder, cells, "x,y\n40,0\n60,0"),
                    "link: shannon",
                    "duration: 300 ms",
                    "schemes: [" + scheme + "]");
            delivered.add(engine.run(
                            0, 0, network -> network.subscribe("allocations", AllocationEvent.class, allocations::add))
                    .values()
                    .get("packets_delivered"));
            assertThat(allocations).extracting(AllocationEvent::cell).containsOnly(0, 1);
        }
        assertThat(delivered.get(0)).isPositive();
        assertThat(delivered.get(1)).isCloseTo(delivered.get(0), withinPercentage(1));
    }

    /**
     * A cell alone in its cluster beams straight at its user, so the SIR is Gamma(4) / Exp(1) at equal distances and
     * the mean rate is (1 + 1/2 + 1/3 + 1/4) / ln 2 = 3.006. In one cluster, the cells null each other's user.
     */
    @Test
    void clustersInterfereAndOnlyCellsOfOneClusterCoordinate() throws IOException {
        // Four standard errors.
        assertThat(meanRateBpsHz("x,y,cluster\n0,0,a\n100,0,b")).isCloseTo(3.006, within(0.07));
        assertThat(meanRateBpsHz("x,y,cluster\n0,0,a\n100,0,a")).isGreaterThan(15);
    }

    private double meanRateBpsHz(String cells) throws IOException {
        int drops = 5000;
        double[] sum = new double[1];
        Engine.forSnapshots(Deployments.point(
                        "preset: pico-hex",
                        Deployments.csv(folder, cells, "x_m,y_m\n49.999,0\n50.001,0"),
                        "tx_power: 60 dBm",
                        "schemes: [max-slnr]"))
                .snapshots(0, drops, (drop, scheme, metrics, rates, serving) -> sum[0] += metrics[0]);
        return sum[0] / drops;
    }

    private static Engine engine(String... lines) {
        return Engine.forPackets(Deployments.point(lines));
    }

    private static void assertPacketsAddUp(DropResult result) {
        assertThat(Stream.concat(Stream.of(result.values()), result.users().stream()))
                .allSatisfy(row -> assertThat(row.get("packets_offered"))
                        .isPositive()
                        .isEqualTo(row.get("packets_delivered")
                                + row.get("packets_dropped")
                                + row.get("packets_pending")));
    }
}
