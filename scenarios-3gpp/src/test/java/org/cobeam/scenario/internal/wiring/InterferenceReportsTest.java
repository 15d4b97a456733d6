package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cobeam.core.EventKernel;
import org.cobeam.core.Packet;
import org.cobeam.scenario.spi.drop.DropRun;
import org.junit.jupiter.api.Test;

/** Users measure interference whether or not they are served. */
class InterferenceReportsTest {
    @Test
    void maxRateSharesACellAmongIdenticalUsersAndCarriesTheMost() {
        Map<String, Double> maxRate = identicalUsers("max-rate", "instant");
        assertThat(maxRate.get("jain_index")).isGreaterThan(0.97);
        assertThat(maxRate.get("cell_throughput_mbps"))
                .isGreaterThan(identicalUsers("proportional-fair", "instant").get("cell_throughput_mbps"));
    }

    @Test
    void maxRateAlsoSharesACellWhenTheFirstSlotsHaveNoNulls() {
        assertThat(identicalUsers("max-rate", "announced").get("jain_index")).isGreaterThan(0.97);
    }

    @Test
    void aFirstFileInAnEmptyNetworkIsAsFastAsWithoutNeighbours() {
        // A user's SINR under full load would be far below the top MCS, which carries 51,216 bits a slot (TS 38.214
        // 5.1.3.2).
        EventKernel kernel = new EventKernel();
        DropRun network = Drops.engine("traffic=none", "schemes=[max-snr]").network(0, 0, kernel);
        List<Long> deliveredNs = new ArrayList<>();
        network.port().onDelivery(packet -> deliveredNs.add(kernel.nowNs()));
        network.start();
        kernel.schedule(20_000_000, () -> network.port().send(new Packet(0, 10 * 51_216 / 8, "file")));
        kernel.run();
        assertThat(deliveredNs).containsExactly(30_000_000L);
    }

    private static Map<String, Double> identicalUsers(String scheduler, String neighbours) {
        return Drops.run(
                        "preset=rayleigh",
                        "snr=20 dB",
                        "cells=4",
                        "users_per_cell=4",
                        "fading=iid",
                        "link=shannon",
                        "duration=5 s",
                        "knowledge.neighbours=" + neighbours,
                        "scheduler=" + scheduler)
                .values();
    }
}
