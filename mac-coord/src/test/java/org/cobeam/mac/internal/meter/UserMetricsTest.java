package org.cobeam.mac.internal.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cobeam.core.spi.Distribution.Bin;
import org.cobeam.core.spi.DropResult;
import org.cobeam.core.spi.DropResult.Half;
import org.cobeam.mac.spi.Window;
import org.junit.jupiter.api.Test;

class UserMetricsTest {
    private static final long MS = 1_000_000;

    private final NetworkMeter network = new NetworkMeter(new Window(0, 1000 * MS), MS);
    private final List<Map<String, Double>> rows = new ArrayList<>();

    /** Adds a user who is offered one packet, and gets it 10 ms later unless its rate is 0. */
    private void user(String trafficClass, int mbps, long arrivalMs) {
        UserMeter user = new UserMeter(network);
        user.setTrafficClass(trafficClass);
        user.offered(Math.max(1, mbps * 125_000), arrivalMs * MS);
        if (mbps > 0) {
            user.delivered(mbps * 125_000, arrivalMs * MS, (arrivalMs + 10) * MS, null);
        }
        rows.add(user.close(rows.size(), 0, mbps > 0 ? 0 : 1, 0));
    }

    @Test
    void theGeometricMeanLeavesOutIdleUsersAndThoseWhoCameTooLateForATurn() {
        user("a", 2, 0);
        user("a", 8, 950);
        user("a", 0, 999);
        rows.add(new UserMeter(network).close(3, 0, 0, 0));
        Map<String, Double> values = network.result(1, rows).values();
        assertThat(values.get("user_throughput_geomean_mbps")).isCloseTo(4, within(1e-9));
        assertThat(values).containsEntry("users_starved_share", 0.0);
    }

    @Test
    void aStarvedUserZeroesTheGeometricMeanOfAllAndOfItsClassOnly() {
        user("a", 2, 0);
        user("b", 0, 500);
        user("a", 8, 0);
        user("b", 6, 0);
        DropResult result = network.result(1, rows);
        assertThat(result.values())
                .containsEntry("user_throughput_geomean_mbps", 0.0)
                .containsEntry("user_throughput_geomean_mbps[b]", 0.0)
                .containsEntry("users_starved_share", 0.25)
                .containsEntry("users_starved_share[b]", 0.5);
        assertThat(result.values().get("user_throughput_geomean_mbps[a]")).isCloseTo(4, within(1e-9));
        assertThat(result.values().get("user_throughput_mean_mbps[b]")).isCloseTo(3, within(1e-9));
        assertThat(result.distributions().get("packet_delay_ms"))
                .singleElement()
                .extracting(Bin::count)
                .isEqualTo(3L);
        assertThat(result.distributions().get("packet_delay_ms[b]"))
                .singleElement()
                .extracting(Bin::count)
                .isEqualTo(1L);
        assertThat(result.userClasses()).containsExactly("a", "b", "a", "b");
    }

    @Test
    void aPacketCountsInTheBacklogOfEachHalfForAsLongAsItWaitsThere() {
        user("a", 1, 496);
        assertThat(network.result(1, rows).halves())
                .containsExactly(new Half(125_000, 125_000.0 * 125_000, 0, 1000), new Half(0, 0, 125_000, 1500));
    }
}
