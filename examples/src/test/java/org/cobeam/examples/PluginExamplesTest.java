package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.core.EventKernel;
import org.cobeam.mac.trace.AllocationEvent;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Network;
import org.cobeam.scenario.Scenario;
import org.junit.jupiter.api.Test;

class PluginExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("cobeam.root"), "examples");

    @Test
    void theFirstSchedulerHasAtMostTwentyLinesOfCode() throws IOException {
        assertThat(Files.readAllLines(EXAMPLES.resolve("plugins/DelayFirst.java")).stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("/**")))
                .hasSizeLessThanOrEqualTo(20);
    }

    @Test
    void delayFirstWithEndlessPatienceIsProportionalFair() {
        Results results = Campaign.run(
                        scenario(
                                "DelayFirst",
                                "users_per_cell: 4, sweep: {scheduler: [proportional-fair, {type: delay-first, patience: 1e9 s}, {type: delay-first, patience: 1 ms}]}"))
                .execute();
        List<Double> mbps = results.summary().stream()
                .filter(row -> row.metric().equals("cell_throughput_mbps"))
                .map(Results.Row::mean)
                .toList();
        assertThat(mbps.get(1)).isCloseTo(mbps.get(0), withinPercentage(1));
        assertThat(mbps.get(2)).isNotEqualTo(mbps.get(1));
    }

    @Test
    void equalAirtimeSharesTheSubbandsEqually() {
        Map<Integer, Integer> subbands = new HashMap<>();
        Network network = run(
                scenario(
                        "EqualAirtime",
                        "users_per_cell: 4, link: shannon, carrier: {subbands: 3}, scheduler: equal-airtime"),
                event -> subbands.merge(event.user(), 1, Integer::sum));
        // 400 slots of 3 subbands, among 4 users.
        assertThat(subbands.values()).hasSize(network.users()).containsOnly(300);
    }

    @Test
    void helpTheWeakPaysOneBitForEachPairOfCellsAndIsMaxSlnrWithoutCare() {
        Results results = Campaign.rates(scenario(
                                "HelpTheWeak",
                                "schemes: [max-slnr, {type: help-the-weak, care: 0 dB}, {type: help-the-weak, label: caring}]")
                        .with("drops", "50"))
                .execute();
        double plain = results.get("max-slnr", "rate_per_cell_bps_hz").mean();
        assertThat(results.get("help-the-weak", "rate_per_cell_bps_hz").mean()).isEqualTo(plain);
        assertThat(results.get("caring", "rate_per_cell_bps_hz").mean()).isNotEqualTo(plain);
        assertThat(results.get("caring", "exchange_bits").mean()).isEqualTo(7 * 6);
    }

    @Test
    void protectTheNeediestHasAtMostThirtyLinesAndGivesOneUserTheSubbandAmongEquals() throws IOException {
        assertThat(Files.readAllLines(EXAMPLES.resolve("plugins/ProtectTheNeediest.java")))
                .hasSizeLessThanOrEqualTo(30);
        Results results = Campaign.run(scenario("ProtectTheNeediest", "link: shannon, schemes: [protect-the-neediest]")
                        .with("preset", "rayleigh"))
                .execute();
        // With equal gains every neighbour is loud, so one of the seven cells sends at a time.
        assertThat(results.get("protect-the-neediest", "resource_utilisation").mean())
                .isCloseTo(1.0 / 7, within(0.001));
        assertThat(results.get("protect-the-neediest", "backhaul_kbps").mean()).isPositive();
    }

    @Test
    void telemetryOffersAPacketEveryTenMilliseconds() {
        assertThat(run(scenario("Telemetry", "traffic: telemetry"), event -> {}).metrics())
                .containsEntry("packets_offered", 7 * 41.0);
    }

    @Test
    void theJavaProgramPrintsKnownValues() throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process process = new ProcessBuilder(
                        java.toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EXAMPLES.resolve("java/CompareSchemes.java").toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        List<Double> values =
                printed.lines().map(line -> Double.valueOf(line.split(": ")[1])).toList();
        // An independent model's mean rate; three users of 1 Mbit/s; two interference-free users of gain 1 at 30 dB.
        assertThat(values.get(0)).isCloseTo(3.217, within(0.025));
        assertThat(values.get(1)).isCloseTo(3, within(0.05));
        assertThat(values.get(2)).isCloseTo(2 * Math.log(1001) / Math.log(2), within(0.001));
    }

    private static Scenario scenario(String plugin, String keys) {
        Catalog catalog = Catalog.standard().withPlugin(EXAMPLES.resolve("plugins/" + plugin + ".java"));
        return Scenario.parse("{preset: pico-hex, drops: 1, warm_up: 200 ms, duration: 200 ms, " + keys + "}", catalog);
    }

    private static Network run(Scenario scenario, Consumer<AllocationEvent> listener) {
        EventKernel kernel = new EventKernel();
        Network network = Network.open(scenario, "max-slnr", 0, kernel);
        network.subscribe("allocations", AllocationEvent.class, listener);
        network.start();
        kernel.run();
        return network;
    }
}
