package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Cluster schedulers against late link adaptation and fades, which only the realistic radio has in full. */
class ClusterSchedulingTest {
    @Test
    void mutingBeatsTheSameBeamsWithoutIt() {
        String metric = "user_throughput_geomean_mbps";
        assertThat(metric(metric, "coordinated-muting", "full-buffer"))
                .isGreaterThan(metric(metric, "max-snr", "full-buffer"));
    }

    @Test
    void voiceKeepsItsBudgetBesideFullBuffers() {
        String mix = "{type: mix, parts: [{traffic: voip}, {traffic: full-buffer}]}";
        assertThat(metric("voip_satisfied_share", "co-schedule", mix)).isEqualTo(1);
    }

    private static double metric(String name, String scheme, String traffic) {
        return Drops.metric(
                name,
                "preset=small-cell-2a",
                "radio=realistic",
                "users_per_cell=4",
                "warm_up=400 ms",
                "duration=600 ms",
                "schemes=[" + scheme + "]",
                "traffic=" + traffic);
    }
}
