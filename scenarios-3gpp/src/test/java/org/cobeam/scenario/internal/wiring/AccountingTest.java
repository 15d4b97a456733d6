package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cobeam.core.InputException;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.scenario.spi.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccountingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "full-buffer",
                "{type: cbr, rate: 40 Mbit/s}",
                "poisson",
                "{type: ftp1, arrival_rate: 60 /s, file_size: 50 kB}",
                "{type: ftp2, reading_time: 20 ms}",
                "{type: ftp3, arrival_rate: 10 /s}",
                "voip",
                "xr"
            })
    void offeredIsDeliveredPlusDroppedPlusPending(String traffic) {
        Map<Integer, Long> resolvedByCell = new HashMap<>();
        DropResult result = Drops.engine(
                        "traffic=" + traffic,
                        "users_per_cell=3",
                        "carrier.subbands=3",
                        "streams_per_cell=2",
                        "queue_limit=300 kB",
                        "link.max_transmissions=2",
                        "schemes=[free-set]")
                .run(
                        0,
                        0,
                        network -> network.subscribe(
                                "packets",
                                PacketEvent.class,
                                event -> resolvedByCell.merge(event.cell(), 1L, Long::sum)));

        assertThat(result.values().get("packets_delivered")).isPositive();
        for (Map<String, Double> user : result.users()) {
            assertBalanced(user, "packets");
            assertBalanced(user, "bytes");
        }
        assertBalanced(result.values(), "packets");
        resolvedByCell.forEach((cell, resolved) -> assertThat(result.users().stream()
                        .filter(user -> user.get("cell").intValue() == cell)
                        .mapToDouble(user -> user.get("packets_offered") - user.get("packets_pending"))
                        .sum())
                .isEqualTo((double) resolved));
    }

    @Test
    void countersPassFourGibibytes() {
        DropResult result = Drops.run(
                "cells=1",
                "link=shannon",
                "carrier.bandwidth=2 GHz",
                "duration=3 s",
                "queue_limit=5 GB",
                "traffic={type: cbr, rate: 80 Gbit/s, packet_size: 1 MB}");
        Map<String, Double> user = result.users().get(0);
        // 80 Gbit/s for 3.1 s.
        assertThat(user.get("bytes_offered")).isCloseTo(31e9, within(1e6));
        for (String fate : List.of("delivered", "dropped", "pending")) {
            assertThat(user.get("bytes_" + fate)).isGreaterThan(0x1p32);
        }
        assertBalanced(user, "bytes");
    }

    @Test
    void packetsArriveInOrder() {
        Map<Integer, Long> last = new HashMap<>();
        List<PacketEvent> events = Drops.trace(
                "packets", PacketEvent.class, "users_per_cell=2", "carrier.subbands=4", "schemes=[max-snr]");
        assertThat(events).isNotEmpty();
        for (PacketEvent event : events) {
            assertThat(event.sequence()).isEqualTo(last.merge(event.user(), 1L, Long::sum) - 1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max-snr",
                "min-gi",
                "max-slnr",
                "random",
                "zf",
                "free-set",
                "{type: wmmse, iterations: 2, bits: 4}",
                "{type: global, bits: 8}"
            })
    void aCellNeverPassesItsPower(String scheme) {
        Map<List<Long>, Double> powers = Drops.trace(
                        "allocations",
                        AllocationEvent.class,
                        "cells=3",
                        "users_per_cell=3",
                        "streams_per_cell=2",
                        "carrier.subbands=3",
                        "duration=10 ms",
                        "warm_up=20 ms",
                        "schemes=[" + scheme + "]")
                .stream()
                .collect(Collectors.toMap(
                        event -> List.of(event.timeNs(), (long) event.cell()),
                        AllocationEvent::powerShare,
                        Double::sum));
        assertThat(Collections.max(powers.values())).isCloseTo(1, within(1e-9));
    }

    @Test
    void aSchemeDoesNotNoticeTheOthersAndAllSeeTheSameArrivals() {
        String traffic = "traffic={type: ftp3, arrival_rate: 5 /s}";
        Engine both = Drops.engine(traffic, "schemes=[random, {type: free-set, bits: 1}]");
        DropResult other = both.run(0, 0, network -> {});
        DropResult alone = Drops.run(traffic, "schemes=[{type: free-set, bits: 1}]");
        assertThat(both.run(1, 0, network -> {})).isEqualTo(alone);
        assertThat(Drops.column(other, "bytes_offered")).isEqualTo(Drops.column(alone, "bytes_offered"));
    }

    @Test
    void reuseIsRefusedBeforeAnyDropUnlessEachPartHasASubband() {
        assertThatThrownBy(() -> Drops.engine("carrier.subbands=2", "schemes=[frequency-reuse]"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        mistake -> assertThat(mistake.key()).isEqualTo("schemes.frequency-reuse.factor"))
                .hasMessageContaining("at most carrier.subbands, which is 2");
    }

    @Test
    void anUnknownTraceIsAnError() {
        assertThatThrownBy(() -> Drops.trace("pakets", PacketEvent.class))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("packets");
    }

    private static void assertBalanced(Map<String, Double> row, String unit) {
        assertThat(row.get(unit + "_offered"))
                .isEqualTo(row.get(unit + "_delivered") + row.get(unit + "_dropped") + row.get(unit + "_pending"));
    }
}
