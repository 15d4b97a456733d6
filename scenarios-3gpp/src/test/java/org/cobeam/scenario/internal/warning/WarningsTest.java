package org.cobeam.scenario.internal.warning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.stream.Stream;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Cost;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    private static Stream<String> warnings(String command, String yaml) {
        return Point.allOf(Scenario.parse("{" + yaml + "}").source()).stream()
                .flatMap(point -> (switch (command) {
                            case "run" -> Engine.forPackets(point).warnings();
                            case "rates" -> Engine.forSnapshots(point).warnings();
                            default -> Cost.of(point).warnings();
                        })
                        .stream())
                .distinct();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run check | carrier: {bandwidth: 100 MHz, subcarrier_spacing: 30 kHz} | carrier.subbands is about 10",
                "run check | carrier: {subbands: 2}, channel: {delay_spread: 1 us} | 5 MHz is taken as flat",
                "rates check | carrier: {bandwidth: 20 MHz, subbands: 4} | 20 MHz is taken as flat",
                "run rates check | channel: {delay_spread: 0 ns} | channel.delay_spread has no effect",
                "run rates check | sweep: {channel.delay_spread: [0 ns, 30 ns]} | channel.delay_spread has no effect",
                "run rates check | channel: {profile: tdl-c} | channel.profile has no effect",
                "run rates check | channel: {profile: tdl-d, k_factor: 3 dB} | channel.profile has no effect",
                "run | carrier: {subbands: 2}, channel: {profile: tdl-c, delay_spread: 0 ns} | without a delay spread",
                "run rates check | antennas: 1, channel: {antenna_correlation: 0.5} | with one antenna",
                "run rates | propagation: pico-2, layout: {type: hex, spacing: 9 km, min_user_distance: 3 km, max_user_distance: 4 km}, channel: {k_factor: 9 dB} | without line of sight",
                "rates | knowledge: {age: 2 ms}, carrier: {downlink_share: 0.8} | carrier.downlink_share, knowledge.age have no effect",
                "run rates | channel: {model: cdl, delay_spread: 30 ns} | channel.delay_spread has no effect",
                "run rates | knowledge: {uplink: {resources: 8}} | unless knowledge.method is sounding",
                "run rates | user_antennas: 2, receiver: {type: mrc, covariance_samples: 8} | no effect in mrc",
                "run | backhaul: {latency: 80 ms}, schemes: [co-schedule] | none arrives in time",
                "run | scheduler: round-robin, schemes: [co-schedule] | defines no weight()",
                "run | backhaul: {loss: 0.1}, schemes: [max-slnr, co-schedule] | give coordination.validity",
                "run | rlc: {header: 3 B} | in unacknowledged mode",
                "run | link: shannon, rlc: {type: acknowledged, status_delay: 1 ms} | loses nothing",
                "run | knowledge: {sounding_period: 2 ms}, carrier: {downlink_share: 0.8} | is taken as 5 ms",
                "run rates | preset: rayleigh, radio: realistic, fading: iid | gives random beams",
                "run rates | users_per_cell: 9, knowledge: {method: sounding, uplink: {resources: 8}} | 9 users of a cell share 8",
                "rates | carrier: {subbands: 2} | carrier.subbands has no effect",
                "run rates check | propagation: tr38901-umi, carrier: {frequency: 28 GHz} | 23 dB, a value for 3.5 GHz, but the carrier is at 28 GHz",
                "rates | carrier: {frequency: 2 GHz} | a value for 3.5 GHz",
                "rates | buildings: {loss: 9 dB}, sweep: {carrier.frequency: [2 GHz, 6 GHz]} | stays the same while the sweep"
            })
    void namesWhatWouldMislead(String commands, String yaml, String words) {
        Splitter.on(' ')
                .split(commands)
                .forEach(command ->
                        assertThat(warnings(command, yaml)).as(command).anyMatch(warning -> warning.contains(words)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "preset: small-cell-2a",
                "backhaul: {latency: 80 ms}, scheduler: round-robin, schemes: [max-slnr]",
                "backhaul: {jitter: 1 ms}, schemes: [co-schedule], scheduler: max-rate",
                "channel: {model: cdl, profile: cdl-c}",
                "preset: pico-hex, channel: {profile: tdl-d, antenna_correlation: 0.5}",
                "preset: rayleigh, carrier: {frequency: 28 GHz}, channel: {k_factor: 3 dB}",
                "carrier: {bandwidth: 100 MHz, subcarrier_spacing: 30 kHz, subbands: 10}, channel: {delay_spread: 100 ns}",
                "carrier: {frequency: 6 GHz}, buildings: {loss: 23 dB}",
                "carrier: {frequency: 6 GHz}, buildings: {type: tr38901, floors: false}",
                "carrier: {frequency: 6 GHz}, buildings: {indoor_share: 0}",
                "sweep: [{carrier.frequency: 2 GHz, buildings.loss: 20 dB}, {carrier.frequency: 6 GHz, buildings.loss: 26 dB}]"
            })
    void aSoundScenarioGetsNone(String yaml) {
        assertThat(warnings("run", yaml)).isEmpty();
        assertThat(warnings("check", yaml + ", duration: 1 s")).isEmpty();
    }
}
