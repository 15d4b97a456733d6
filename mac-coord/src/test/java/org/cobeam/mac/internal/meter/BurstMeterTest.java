package org.cobeam.mac.internal.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.cobeam.mac.spi.DelayTarget;
import org.cobeam.mac.spi.Window;
import org.junit.jupiter.api.Test;

class BurstMeterTest {
    private static final long MS = 1_000_000;

    private final NetworkMeter network = new NetworkMeter(new Window(100 * MS, 1100 * MS), MS);
    private final UserMeter user = new UserMeter(network);

    @Test
    void perceivedThroughputIsTheMeanOverFilesAndCountsUnfinishedOnes() {
        user.delivered(1000, 0, 150 * MS, user.bursts().open(50 * MS, 1, true));
        user.delivered(100_000, 0, 300 * MS, user.bursts().open(200 * MS, 1, true));
        user.delivered(50_000, 0, 1000 * MS, user.bursts().open(900 * MS, 2, true));
        // The first came in the warm-up. The second got 8 Mbit/s, and the third 400 kbit in the last 200 ms.
        assertThat(user.close(0, 0, 1, 1).get("upt_mbps")).isCloseTo((8 + 2) / 2.0, within(1e-9));
    }

    @Test
    void lateDamagedAndOverdueFramesMissTheBudget() {
        user.bursts().setTarget(new DelayTarget("xr", 10 * MS, 0.99));
        user.delivered(1, 0, 210 * MS, user.bursts().open(200 * MS, 1, false));
        user.delivered(1, 0, 311 * MS, user.bursts().open(300 * MS, 1, false));
        user.dropped(1, 401 * MS, true, user.bursts().open(400 * MS, 1, false));
        user.bursts().open(1000 * MS, 1, false);
        // This one's budget outlasts the run, so it is not judged.
        user.bursts().open(1095 * MS, 1, false);
        Map<String, Double> row = user.close(0, 0, 2, 2);
        assertThat(row.get("frames_in_budget_share")).isEqualTo(0.25);
        assertThat(network.result(1, List.of(row)).values()).containsEntry("xr_satisfied_share", 0.0);
    }

    @Test
    void aFileWithAHoleHasFailed() {
        Burst holed = user.bursts().open(100 * MS, 2, true);
        user.dropped(1, 150 * MS, true, holed);
        user.delivered(250_000, 0, 200 * MS, holed);
        user.delivered(100_000, 0, 300 * MS, user.bursts().open(200 * MS, 1, true));
        user.bursts().open(1000 * MS, 1, true);
        // 2 Mbit in 100 ms, 8 Mbit/s, and nothing yet. Only the first has failed.
        Map<String, Double> values =
                network.result(1, List.of(user.close(0, 0, 1, 1))).values();
        assertThat(values.get("upt_mean_mbps")).isCloseTo((20 + 8 + 0) / 3.0, within(1e-9));
        assertThat(values).containsEntry("files_failed_share", 1 / 3.0);
    }
}
