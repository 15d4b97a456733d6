package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cobeam.core.InputException;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.trace.PacketEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: cbr, rate: 2 Mbit/s} | 2 | 0.1",
                "{type: poisson, rate: 2 Mbit/s} | 2 | 2.5",
                "{type: ftp1, arrival_rate: 100 /s, file_size: 5 kB} | 2 | 5",
                "{type: ftp2, reading_time: 19 ms, file_size: 500 B} | 0.195 | 4",
                "{type: ftp3, arrival_rate: 50 /s, file_size: 5 kB} | 2 | 5",
                "voip | 0.024 | 0.5",
                "{type: xr, rate: 2 Mbit/s} | 2 | 1"
            })
    void offeredLoadIsAsAsked(String traffic, double mbps, double tolerancePercent) {
        // Tolerances are about 3.5 standard errors. An FTP 2 cycle adds half a slot's wait and one slot to its reading
        // time.
        DropResult result =
                Drops.run("cells=1", "users_per_cell=2", "link=shannon", "duration=60 s", "traffic=" + traffic);
        assertThat(result.values().get("user_throughput_mean_mbps"))
                .isCloseTo(mbps, withinPercentage(tolerancePercent));
        assertThat(result.values().get("served_over_offered")).isCloseTo(1, within(1e-3));
    }

    @Test
    void aLoneFileSeesTheLinkRateAndUsesItsShareOfSlots() {
        // 500 kB take 79 slots of 51,216 bits, after half a slot's wait.
        Map<String, Double> values = Drops.run("cells=1", "duration=20 s", "traffic={type: ftp2, reading_time: 300 ms}")
                .values();
        assertThat(values.get("upt_mean_mbps")).isCloseTo(4 / 0.0795, withinPercentage(1));
        assertThat(values.get("resource_utilisation"))
                .isCloseTo(values.get("cell_throughput_mbps") / (4 / 0.079), withinPercentage(1));
    }

    @Test
    void xrUsersAreSatisfiedUntilFramesOutlastTheBudget() {
        // At 50 Mbit/s a mean frame takes 5 ms at 15 Mbit/s, and 15 ms at 45 Mbit/s.
        assertThat(Drops.metric("xr_satisfied_share", "cells=1", "traffic={type: xr, rate: 15 Mbit/s}"))
                .isEqualTo(1);
        assertThat(Drops.metric("xr_satisfied_share", "cells=1", "traffic={type: xr, rate: 45 Mbit/s}"))
                .isEqualTo(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: cbr, rate: 100 Gbit/s, packet_size: 1 B}",
                "{type: ftp3, file_size: 1 GB, packet_size: 1 B}"
            })
    void absurdPacketCountsAreRefused(String traffic) {
        assertThatThrownBy(() -> Drops.engine("traffic=" + traffic))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("raise packet_size");
    }

    @Test
    void jainsIndexFollowsTheLoads() {
        String mix =
                "traffic={type: mix, parts: [{traffic: {type: cbr, rate: 3 Mbit/s}}, {traffic: {type: cbr, rate: 9 Mbit/s}}]}";
        assertThat(Drops.metric("jain_index", "cells=1", "users_per_cell=2", "duration=1 s", mix))
                .isCloseTo(144 / 180.0, within(0.005));
    }

    @Test
    void aTraceIsReplayedToItsUsers(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("packets.csv"), "user,time_ms,bytes\n1,7.5,300\n0,2,100\n");
        assertThat(Drops.trace("packets", PacketEvent.class, "traffic={type: trace, file: '" + file + "'}"))
                .containsExactly(
                        new PacketEvent(3_000_000, 0, 0, 0, 100, 2_000_000, PacketEvent.Outcome.DELIVERED),
                        new PacketEvent(9_000_000, 1, 1, 0, 300, 7_500_000, PacketEvent.Outcome.DELIVERED));
        assertThatThrownBy(() -> Drops.engine("cells=1", "traffic={type: trace, file: '" + file + "'}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("packets.csv:2");
    }
}
