package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cobeam.campaign.internal.store.Json;
import org.cobeam.campaign.internal.store.Manifest;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One cell with two users on a link that carries about 51 Mbit/s. */
class SteadyStateTest {
    @TempDir
    Path out;

    private static Campaign campaign(String keys) {
        return Campaign.run(Scenario.parse("{preset: pico-hex, cells: 1, users_per_cell: 2, " + keys + "}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "traffic: full-buffer",
                "traffic: voip",
                "traffic: {type: xr, rate: 8 Mbit/s}",
                "traffic: {type: poisson, rate: 15 Mbit/s}",
                "traffic: {type: ftp3, arrival_rate: 3 /s}"
            })
    void aSteadyRunGetsNoWarning(String traffic) {
        assertThat(campaign("drops: 12, duration: 1 s, " + traffic).execute().warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"queue_limit: 10 MB", "queue_limit: 20 kB"})
    void oneDropShowsAnOverloadWhetherQueuesGrowOrOverflow(String limit) {
        assertThat(campaign("drops: 1, duration: 1 s, traffic: {type: cbr, rate: 35 Mbit/s}, " + limit)
                        .execute()
                        .warnings())
                .singleElement()
                .asString()
                .contains("keep growing", "max-slnr");
    }

    @Test
    void queuesThatAreStillFillingAreADrift() {
        String keys = "drops: 150, duration: 100 ms, traffic: {type: ftp3, arrival_rate: 45 /s, file_size: 50 kB}";
        assertThat(campaign(keys + ", warm_up: 0 s").execute().warnings()).isNotEmpty();
        assertThat(campaign(keys + ", warm_up: 500 ms").execute().warnings()).isEmpty();
    }

    @Test
    void theChosenWarmUpIsStoredAndShownAndTheStoredSweepChoosesItAgain() throws IOException {
        campaign("drops: 1, duration: 10 ms, sweep: {backhaul.latency: [2 ms, 60 ms]}")
                .out(out)
                .execute();
        assertThat(Results.open(out).table()).contains("Warm-up: 1 s to 2 s", "Idealised: perfect knowledge");
        assertThat(Results.open(out).writeReport())
                .content(StandardCharsets.UTF_8)
                .contains("Warm-up: 1 s", "Idealised: ");
        Plan plan = Manifest.read(out).plan();
        assertThat(plan.points())
                .extracting(point -> point.scenario().get("warm_up"))
                .containsExactly("1 s", "2 s");
        assertThat(Point.allOf(Scenario.parse(Json.compact(plan.scenario())).source()))
                .extracting(point -> point.resolved().get("warm_up"))
                .containsExactly("1 s", "2 s");
    }

    @Test
    void classesHaveTheirOwnMetricsAndTheirNamesStayText() throws IOException {
        String name = "=1+1, <b>x</b> [_db]";
        Results results = campaign("drops: 2, duration: 1 s, traffic: {type: mix, parts: [{traffic: voip},"
                        + " {traffic: {type: cbr, rate: 2 Mbit/s}, class: '" + name + "'}]}")
                .out(out)
                .execute();
        assertThat(results.get("max-slnr", "user_throughput_mean_mbps[voip]").mean())
                .isCloseTo(0.024, withinPercentage(3));
        assertThat(results.get("max-slnr", "user_throughput_p50_mbps[" + name + "]")
                        .mean())
                .isCloseTo(2, withinPercentage(2));
        List<String> users = Files.readAllLines(out.resolve("users.csv"));
        assertThat(users.get(0)).endsWith(",bytes_pending,class");
        assertThat(users.get(1)).endsWith(",voip");
        assertThat(users.get(2)).endsWith(",\"'" + name + "\"");
        assertThat(out.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Traffic class =1+1, &lt;b&gt;x")
                .doesNotContain("<b>x");
    }
}
