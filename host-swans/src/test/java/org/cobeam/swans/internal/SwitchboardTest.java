package org.cobeam.swans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.Host;
import org.cobeam.core.InputException;
import org.cobeam.core.OrderedHost;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.drop.DropRun;
import org.junit.jupiter.api.Test;

/** Times are exact: they follow from the delays and rates given here. */
class SwitchboardTest {
    private static final long MS = 1_000_000;

    private final ScramblingHost engine = new ScramblingHost(3);
    private final Host host = new OrderedHost(engine);
    /** Users 0 and 1 belong to cell 0, users 2 and 3 to cell 1. */
    private final DropRun network =
            Engine.forPackets(Point.allOf(Scenario.parse("""
            preset: rayleigh
            snr: 30 dB
            cells: 2
            antennas: 4
            users_per_cell: 2
            link: shannon
            traffic: none
            queue_limit: 100000 B
            warm_up: 0 s
            duration: 200 ms
            schemes: [max-slnr]
            """).source()).get(0)).network(0, 0, host);

    private final Switchboard board = new Switchboard(network, host);
    private final List<Arrival> arrivals = new ArrayList<>();
    private final List<PacketEvent> downlink = new ArrayList<>();
    private final Station server = attach(Station.Role.SERVER, 0);
    private final Station cell0 = attach(Station.Role.CELL, 0);
    private final Station cell1 = attach(Station.Role.CELL, 1);
    private final Station user0 = attach(Station.Role.USER, 0);
    private final Station user1 = attach(Station.Role.USER, 1);
    private final Station user2 = attach(Station.Role.USER, 2);

    private record Arrival(long timeNs, Object from, Object to, Object payload) {}

    private Station attach(Station.Role role, int number) {
        String address = role + "" + number;
        Station station = new Station(
                role,
                number,
                address,
                (payload, from) -> arrivals.add(new Arrival(host.nowNs(), from.address(), address, payload)));
        board.attach(station);
        return station;
    }

    private void run(Runnable atTimeZero) {
        network.subscribe("packets", PacketEvent.class, downlink::add);
        network.start();
        host.schedule(0, atTimeZero);
        engine.run();
    }

    @Test
    void eachUserHasAnUplinkOfItsOwnDelayAndRate() {
        board.setUplink(3 * MS, 8e6);
        board.setWireDelay(10 * MS);
        run(() -> {
            // At 8 Mbit/s, 1,000 bytes take 1 ms.
            board.send(user0, "cell0", 1000, "first");
            board.send(user0, "server0", 2000, "queued behind it");
            board.send(user2, "cell0", 500, "by way of cell 1");
        });
        assertThat(arrivals)
                .containsExactly(
                        new Arrival(4 * MS, "user0", "cell0", "first"),
                        new Arrival(13 * MS + MS / 2, "user2", "cell0", "by way of cell 1"),
                        new Arrival(16 * MS, "user0", "server0", "queued behind it"));
        assertThat(downlink).isEmpty();
    }

    @Test
    void aPacketForAUserEntersItsCellsQueueAfterTheWayThere() {
        board.setUplink(3 * MS, 8e6);
        board.setWireDelay(10 * MS);
        run(() -> {
            board.send(cell0, "user0", 101, "own cell");
            board.send(cell1, "user0", 102, "other cell");
            board.send(server, "user2", 103, "server");
            board.send(user0, "user1", 1000, "neighbour");
        });
        assertThat(downlink.stream().collect(Collectors.toMap(PacketEvent::sizeBytes, PacketEvent::arrivalNs)))
                .isEqualTo(Map.of(101, 0L, 102, 10 * MS, 103, 10 * MS, 1000, 4 * MS));
        assertThat(arrivals.stream().collect(Collectors.toMap(Arrival::payload, Arrival::to)))
                .isEqualTo(Map.of("own cell", "user0", "other cell", "user0", "server", "user2", "neighbour", "user1"));
    }

    @Test
    void aBurstArrivesInOrderNeverTwoAtOnceAndWhatOverflowsIsCounted() {
        run(() -> IntStream.range(0, 1500).forEach(i -> board.send(server, "user1", 100, i)));
        assertThat(arrivals.stream().map(Arrival::payload))
                .isEqualTo(IntStream.range(0, 1000).boxed().toList());
        List<PacketEvent> delivered = downlink.stream()
                .filter(event -> event.outcome() == PacketEvent.Outcome.DELIVERED)
                .toList();
        for (int i = 1; i < arrivals.size(); i++) {
            assertThat(arrivals.get(i).timeNs)
                    .isEqualTo(Math.max(delivered.get(i).timeNs(), arrivals.get(i - 1).timeNs + 2000));
        }
        assertThat(network.result().values())
                .containsEntry("packets_offered", 1500.0)
                .containsEntry("packets_delivered", 1000.0)
                .containsEntry("packets_dropped", 500.0);
    }

    @Test
    void aBroadcastReachesTheStationsOneHopAway() {
        run(() -> Stream.of(server, cell0, user2).forEach(from -> board.broadcast(from, 50, "hello")));
        assertThat(arrivals.stream().map(arrival -> arrival.from + ">" + arrival.to))
                .containsExactlyInAnyOrder(
                        "server0>user0", "server0>user1", "server0>user2", "cell0>user0", "cell0>user1", "user2>cell1");
    }

    @Test
    void nothingArrivesAfterTheEnd() {
        board.setUplink(0, 1);
        run(() -> board.send(user1, "user0", Integer.MAX_VALUE, "never"));
        assertThat(arrivals).isEmpty();
        assertThat(engine.nowNs()).isEqualTo(network.endNs());
    }

    @Test
    void mistakesAreNamed() {
        Map<String, Runnable> mistakes = Map.of(
                "there is no user 4; the scenario has users 0 to 3", () -> attach(Station.Role.USER, 4),
                "there is no cell -1", () -> attach(Station.Role.CELL, -1),
                "a server already has the address server0", () -> attach(Station.Role.SERVER, 0),
                "user 0 is attached twice", () -> board.attach(new Station(Station.Role.USER, 0, "x", (p, s) -> {})),
                "sent a packet to user3, but no attached node", () -> board.send(server, "user3", 1, ""),
                "rate must be at least 1 bit/s, not NaN", () -> board.setUplink(0, Double.NaN),
                "delay must lie between 0 and one hour", () -> board.setWireDelay(-1));
        mistakes.forEach((message, call) ->
                assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(message));
    }
}
