package org.cobeam.mac.internal.scheme.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cobeam.mac.rig.MacRig;
import org.cobeam.mac.trace.AllocationEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"backhaul.loss=0", "backhaul.outages=[{start: 10 ms}]"})
    void withAsManyPartsAsCellsNobodyIsDisturbed(String backhaul) {
        Map<Integer, Set<Integer>> cellsBySubband = MacRig.trace(
                        "allocations",
                        AllocationEvent.class,
                        "cells=3",
                        "carrier.subbands=6",
                        "scheme=frequency-reuse",
                        backhaul)
                .stream()
                .filter(event -> event.timeNs() > 10_000_000)
                .collect(Collectors.groupingBy(
                        AllocationEvent::subband, Collectors.mapping(AllocationEvent::cell, Collectors.toSet())));
        assertThat(cellsBySubband.values()).hasSize(6).allMatch(cells -> cells.size() == 1);
    }

    @Test
    void mutingTakesTurnsWhereCellsDrownEachOther() {
        // Alone, a user gets E log2(1 + 10⁴·Gamma(4, 1)) = 15.10 bit/s/Hz, for a third of the time. Together they would
        // get about 2.
        Map<String, Double> values = MacRig.run(
                        "preset=equal",
                        "snr=40 dB",
                        "cells=3",
                        "carrier.subbands=3",
                        "link=shannon",
                        "fading=iid",
                        "duration=1 s",
                        "scheme=coordinated-muting")
                .values();
        assertThat(values.get("cell_throughput_mbps")).isCloseTo(151.0 / 3, withinPercentage(2));
        assertThat(values.get("muted_share")).isCloseTo(2.0 / 3, within(0.01));
        assertThat(values.get("jain_index")).isGreaterThan(0.99);
    }

    @Test
    void mutingLeavesCellsAloneWhereNoiseRules() {
        assertThat(MacRig.metric(
                        "muted_share",
                        "preset=equal",
                        "snr=-15 dB",
                        "cells=3",
                        "link=shannon",
                        "scheme=coordinated-muting"))
                .isZero();
    }
}
