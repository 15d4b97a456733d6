package org.cobeam.scenario.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cobeam.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssumptionsTest {
    private static List<Point> points(String keys) {
        return Point.allOf(Scenario.parse("{" + keys + "}").source());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "traffic: full-buffer | 1000",
                "backhaul: {latency: 40 ms} | 1000",
                "backhaul: {latency: 60 ms} | 2000",
                "average_window: 1 s | 6000",
                "average_window: 1000 s | 10000",
                "traffic: xr | 1000",
                "users_per_cell: 4, traffic: {type: ftp3, arrival_rate: 1.5 /s} | 4000",
                "users_per_cell: 4, traffic: {type: ftp3, arrival_rate: 0.5 /s} | 1000",
                "traffic: {type: ftp1, arrival_rate: 100 /s} | 10000",
                "traffic: {type: ftp1, arrival_rate: 6 /s, file_size: 1 MB}, carrier: {bandwidth: 20 MHz} | 4000",
                "users_per_cell: 8, traffic: {type: mix, parts: [{traffic: voip}, {traffic: {type: ftp3, arrival_rate: 1.5 /s}}]} | 4000",
                "traffic: {type: mix, parts: [{traffic: none}, {traffic: ftp1}]} | 200",
                "traffic: none | 200",
                "traffic: ftp3, backhaul: {outages: [{start: 1 s}]} | 200",
                "traffic: ftp3, warm_up: 200 ms | 200",
                "traffic: ftp3, warm_up: 0 s | 0"
            })
    void theWarmUpFollowsTrafficAndBackhaulUnlessGivenOrTimetabled(String keys, long ms) {
        assertThat(points(keys).get(0).settings().packets().warmUpNs()).isEqualTo(ms * 1_000_000);
    }

    @Test
    void onlyAChosenWarmUpOfRunIsNamed() {
        String sweep = "sweep: {backhaul.latency: [2 ms, 60 ms]}";
        assertThat(Assumptions.of(points(sweep), true).get(0)).startsWith("Warm-up: 1 s to 2 s by point");
        assertThat(Assumptions.of(points(sweep), false)).noneMatch(line -> line.contains("Warm-up"));
        assertThat(Assumptions.of(points("warm_up: 600 ms"), true)).noneMatch(line -> line.contains("Warm-up"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "perfect knowledge | knowledge.method | sounding",
                "no transmitter noise | transmitter.evm | 3 %",
                "instant neighbours | knowledge.neighbours | announced",
                "flat band | carrier.subbands | 4"
            })
    void eachIdealisationIsNamedWithTheKeyThatEndsIt(String name, String key, String value) {
        Scenario scenario = Scenario.parse("{warm_up: 0 s}");
        assertThat(Assumptions.of(Point.allOf(scenario.source()), true))
                .singleElement()
                .asString()
                .contains(name, key);
        assertThat(Assumptions.of(Point.allOf(scenario.with(key, value).source()), true))
                .singleElement()
                .asString()
                .doesNotContain(name, key);
    }

    @Test
    void snapshotsAreAlwaysFlatAndInstant() {
        assertThat(Assumptions.of(points("radio: realistic"), false))
                .singleElement()
                .asString()
                .contains("instant neighbours, flat band", "Only `run`")
                .doesNotContain("carrier.subbands", "perfect", "noise");
    }

    @Test
    void aRealisticRunHasNoneInForce() {
        assertThat(Assumptions.of(points("radio: realistic, warm_up: 0 s"), true))
                .isEmpty();
    }
}
