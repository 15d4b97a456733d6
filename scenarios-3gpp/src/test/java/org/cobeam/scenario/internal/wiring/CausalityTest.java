package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.EventKernel;
import org.cobeam.core.Packet;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.trace.BackhaulEvent;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Plugin;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.drop.DropRun;
import org.junit.jupiter.api.Test;

/** Nothing that happens in one cell changes another's beams sooner than a message or a user's report could tell it. */
class CausalityTest {
    private static final long MS = 1_000_000;
    private static final int CELLS = 5;

    @Provide
    Arbitrary<String> schemes() {
        return Arbitraries.of(
                "max-slnr",
                "robust-slnr",
                "co-schedule",
                "coordinated-muting",
                "min-gi",
                "free-set",
                "{type: free-set, bits: 1, protocol: decentralised}",
                "{type: active-set, budget: 35}",
                "{type: wmmse, iterations: 1}",
                "{type: global, bits: 4}");
    }

    @Property(seed = "1", tries = 40)
    void arrivalsInOneCellReachNoOtherCellsBeamsEarly(
            @ForAll("schemes") String scheme,
            @ForAll @IntRange(max = CELLS - 1) int cell,
            @ForAll @IntRange(min = 60, max = 70) int arrivalMs,
            @ForAll @IntRange(min = 1, max = 12) int latencyMs,
            @ForAll @IntRange(min = 1, max = 12) int reportMs) {
        String[] keys = {
            "knowledge.neighbours=announced",
            "schemes=[" + scheme + "]",
            "backhaul={loss: 0.01, latency: " + latencyMs + " ms}",
            "link={cqi_delay: " + reportMs + " ms, feedback_delay: " + reportMs + " ms}"
        };
        // The upper end only shows that the change does arrive before the run is over.
        assertThat(firstChangeMs(cell, arrivalMs, keys))
                .isBetween((long) arrivalMs + Math.min(latencyMs, reportMs), 119L);
    }

    @Test
    void instantNeighboursFailTheSameTest() {
        assertThat(firstChangeMs(0, 63, "backhaul.latency=10 ms")).isEqualTo(63);
    }

    @Test
    void gainsCostBitsWhenUsersMove() {
        String[] keys = {
            "preset=small-cell-2a",
            "users_per_cell=4",
            "knowledge.neighbours=announced",
            "schemes=[{type: active-set, budget: 8}]"
        };
        double atRestKbps = Drops.metric("backhaul_kbps", keys);
        double movingKbps = Drops.metric(
                "backhaul_kbps",
                Stream.concat(Stream.of(keys), Stream.of("mobility={type: random-waypoint, speed: 30 km/h}"))
                        .toArray(String[]::new));
        // At most 28 profiles of 80 bits go to 6 cells every 40 ms, with 42 sequence numbers and acknowledgements: 353
        // kbit/s.
        assertThat(movingKbps - atRestKbps).isBetween(30.0, 353.0);
    }

    @Test
    void absentUsersCostNoBitsWhenTheirPlacesMove() {
        // All that is left is a plan of one bit, "idle", on each of 42 links every 5 ms.
        assertThat(Drops.metric(
                        "backhaul_kbps",
                        "knowledge.neighbours=announced",
                        "schemes=[{type: active-set, budget: 8}]",
                        "traffic={type: ftp1, arrival_rate: 1e-6 /s}",
                        "mobility={type: random-waypoint, speed: 120 km/h}"))
                .isCloseTo(42 / 5.0, within(1e-9));
    }

    @Test
    void eachNewcomerIsAnnouncedToEveryNeighbour() {
        String[] keys = {
            "knowledge.neighbours=announced",
            "users_per_cell=4",
            "traffic={type: ftp1, arrival_rate: 5 /s, file_size: 100 B}"
        };
        int files = Drops.trace("packets", PacketEvent.class, keys).size();
        // A sequence number and one identity; no other message has 32 bits.
        assertThat(Drops.trace("backhaul", BackhaulEvent.class, keys))
                .filteredOn(message -> message.bits() == 8 + 24)
                .isNotEmpty()
                .hasSize(6 * files);
    }

    @Test
    void repeatedProfilesDoNotClogASlowLink() {
        // A cell's profiles fill the link for 54 ms, once. The rounds need a fifth of it.
        assertThat(Drops.metric(
                        "coordinated_share",
                        "knowledge.neighbours=announced",
                        "schemes=[{type: active-set, budget: 8}]",
                        "users_per_cell=10",
                        "warm_up=500 ms",
                        "backhaul.capacity=15 kbit/s"))
                .isGreaterThan(0.9);
    }

    @Test
    void aCellDoesNotUseAnotherCellsDecisionForAUserThatWasHandedOver() {
        DropResult result = Drops.run(
                "preset=small-cell-2a",
                "cells=4",
                "users_per_cell=3",
                "streams_per_cell=2",
                "warm_up=0 s",
                "carrier={downlink_share: 0.6, subbands: 2}",
                "mobility={type: straight-line, speed: 400 km/h}",
                "handover={time_to_trigger: 0 ms, hysteresis: 0 dB}",
                "backhaul={latency: 10 ms, jitter: 12 ms, loss: 0.02}",
                "traffic={type: ftp1, arrival_rate: 40 /s, file_size: 50 kB}",
                "schemes=[{type: global, bits: 4}]");
        // Here a cell that the decision had silenced gets such a user. With that cell's multiplier, 0, the beam is not
        // finite.
        assertThat(result.values().get("handovers")).isPositive();
        assertThat(result.values().get("cell_throughput_mbps")).isPositive();
    }

    /** Returns when the beams of the other cells first differ, if one cell stays idle or gets data at some time. */
    private static long firstChangeMs(int cell, int arrivalMs, String... keys) {
        Map<Long, Set<List<Double>>> idle = beamsByMs(cell, -1, keys);
        Map<Long, Set<List<Double>>> busy = beamsByMs(cell, arrivalMs, keys);
        return idle.keySet().stream()
                .filter(ms -> !busy.get(ms).containsAll(idle.get(ms)))
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    private static Map<Long, Set<List<Double>>> beamsByMs(int lateCell, int arrivalMs, String... keys) {
        EventKernel kernel = new EventKernel();
        Map<Long, Set<List<Double>>> beams = new TreeMap<>();
        Catalog catalog = Catalog.standard().with(new Plugin() {
            @Override
            protected void configure() {
                bind(ReceiverModel.class)
                        .toInstance(users -> new Spy(
                                StandardPhy.receivers(4).open(users),
                                beam -> beams.computeIfAbsent(kernel.nowNs() / MS, unused -> new HashSet<>())
                                        .add(beam)));
            }
        });
        String[] all = Stream.concat(
                        Stream.of(
                                "cells=" + CELLS,
                                "users_per_cell=2",
                                "carrier.subbands=2",
                                "traffic=none",
                                "warm_up=0 s",
                                "duration=120 ms"),
                        Stream.of(keys))
                .toArray(String[]::new);
        DropRun network = Engine.forPackets(Drops.point(catalog, all)).network(0, 0, kernel);
        network.start();
        for (int user = 0; user < network.users(); user++) {
            Packet file = new Packet(user, 5_000_000, "file");
            long atMs = network.servingCell(user) == lateCell ? arrivalMs : 0;
            if (atMs >= 0) {
                kernel.schedule(atMs * MS, () -> network.port().send(file));
            }
        }
        kernel.run();
        return beams;
    }

    private record Spy(Receiver real, Consumer<List<Double>> seen) implements Receiver {
        @Override
        public void reset(int users, long keyBits) {
            real.reset(users, keyBits);
        }

        @Override
        public void add(double[] channels, CellBeams beams, int firstOwn, boolean dirtyPaper) {
            double[] beam = new double[8];
            beams.copy(0, beam, 0);
            seen.accept(Arrays.stream(beam).boxed().toList());
            real.add(channels, beams, firstOwn, dirtyPaper);
        }

        @Override
        public double interferenceAndNoise(int user) {
            return real.interferenceAndNoise(user);
        }

        @Override
        public double overheard(int user, double[] servingLink) {
            return real.overheard(user, servingLink);
        }

        @Override
        public double sinr(int user) {
            return real.sinr(user);
        }
    }
}
