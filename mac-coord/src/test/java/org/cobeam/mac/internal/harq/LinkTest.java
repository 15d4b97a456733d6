package org.cobeam.mac.internal.harq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.rig.MacRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkTest {

    @ParameterizedTest
    @CsvSource({"uneven, max-snr, 1, 1", "uneven, max-slnr, 10, 6", "uneven, max-slnr, 4, 1", "equal, max-slnr, 3, 3"})
    void firstTransmissionErrorsSettleAtTheTarget(String preset, String scheme, int users, int subbands) {
        double bler = MacRig.metric(
                "bler_first_tx",
                "preset=" + preset,
                "scheme=" + scheme + "",
                "users_per_cell=" + users,
                "carrier.subbands=" + subbands,
                "duration=2 s",
                "warm_up=200 ms");
        assertThat(bler).isCloseTo(0.1, within(0.02));
    }

    @Test
    void aUserBelowTheLowestMcsStillMakesProgress() {
        DropResult result = MacRig.run(
                "preset=equal", "cells=1", "antennas=1", "snr=-7.5 dB", "channel.k_factor=100 dB", "duration=1 s");
        // MCS 0 needs −3.6 dB, so each block of 1,608 bits takes three transmissions.
        assertThat(result.values().get("cell_throughput_mbps")).isCloseTo(1.608 / 3, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"15 kHz, 1, 1, 51.216", "15 kHz, 0.6, 1, 30.7296", "30 kHz, 1, 2, 47.136"})
    void aStrongUserGetsTheTopBlockSizeInEachDownlinkSlot(
            String spacing, double share, int subbands, double expectedMbps) {
        // MCS 27 carries 51,216 bits on 52 resource blocks and 23,568 on 24 (TS 38.214 5.1.3.2).
        double mbps = MacRig.metric(
                "cell_throughput_mbps",
                "cells=1",
                "carrier.subcarrier_spacing=" + spacing,
                "carrier.downlink_share=" + share,
                "carrier.subbands=" + subbands);
        assertThat(mbps).isCloseTo(expectedMbps, withinPercentage(0.5));
    }

    @Test
    void beamsUseTheKnowledgeAndSinrTheTruth() {
        // With knowledge from another iid draw, a matched beam is a random one: E log2(1 + 10·Exp(1)) = 2.907.
        double mbps = MacRig.metric(
                "cell_throughput_mbps",
                "preset=equal",
                "cells=1",
                "link=shannon",
                "fading=iid",
                "knowledge.age=1 ms",
                "duration=10 s");
        assertThat(mbps).isCloseTo(29.07, within(0.5));
    }
}
