package org.cobeam.swans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.DropFailedException;
import org.cobeam.campaign.Results;
import org.cobeam.campaign.spi.work.Driver;
import org.cobeam.core.InputException;
import org.cobeam.scenario.Scenario;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the driver {@code Cases.java}, which reads from a file what it is to do, in the real JiST/SWANS. */
@EnabledIfEnvironmentVariable(named = "JIST_HOME", matches = ".+", disabledReason = "needs JiST/SWANS in JIST_HOME")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SwansDriverTest {
    private static final Scenario SCENARIO = Scenario.parse("""
            preset: rayleigh
            snr: 30 dB
            cells: 2
            antennas: 4
            users_per_cell: 1
            link: shannon
            traffic: none
            warm_up: 0 s
            duration: 50 ms
            drops: 1
            schemes: [max-slnr]
            """);

    private final List<String> notes = new ArrayList<>();
    private Path caseFile;
    private Driver driver;

    @BeforeAll
    void compile(@TempDir Path folder) throws IOException {
        caseFile = Files.writeString(folder.resolve("case"), "");
        Path source = Path.of(System.getProperty("cobeam.root"), "host-swans/src/test/drivers/Cases.java");
        driver = new SwansProvider().open("", List.of(), List.of(source.toString(), caseFile.toString()), notes::add);
        assertThat(driver.runToScenario()).contains(Path.of("cases.yaml"));
    }

    @AfterAll
    void close() throws IOException {
        driver.close();
    }

    private Results run(String name, Campaign campaign) throws IOException {
        Files.writeString(caseFile, name);
        return campaign.hostedBy(driver).execute();
    }

    private Results run(String name) throws IOException {
        return run(name, Campaign.run(SCENARIO));
    }

    private static double mean(Results results, String metric) {
        return results.get("max-slnr", metric).mean();
    }

    @Test
    void aBurstFarLongerThanSwansOwnQueueArrivesWholeAndInOrder() throws IOException {
        Results results = run("burst");
        assertThat(mean(results, "driver_received")).isEqualTo(500);
        assertThat(mean(results, "driver_out_of_order")).isZero();
        assertThat(mean(results, "packets_delivered")).isEqualTo(500);
        // 100 bytes of data, 8 of UDP and 20 of IP, over two cells and 50 ms.
        assertThat(mean(results, "cell_throughput_mbps")).isCloseTo(500 * 128 * 8 / 2 / 0.05 / 1e6, within(1e-9));
    }

    @Test
    void theUplinkIsItsDelayAndRate() throws IOException {
        // 128 bytes at 1.024 Mbit/s, 3 ms of uplink, 5 ms of wire, and 1 µs in each of two layers at both ends.
        assertThat(mean(run("uplink"), "driver_last_arrival_ns")).isEqualTo(9_004_000);
    }

    @Test
    void aCellsBroadcastReachesItsOwnUserOnly() throws IOException {
        assertThat(mean(run("broadcast"), "driver_received")).isEqualTo(1);
    }

    @Test
    void aPacketOfTheLastSlotStillReachesItsApplication() throws IOException {
        Results results = run("last slot");
        assertThat(mean(results, "packets_delivered")).isEqualTo(1);
        assertThat(mean(results, "driver_last_arrival_ns")).isEqualTo(50_002_000);
    }

    @Test
    void java8WithoutLambdasSurvivesRewriting() throws IOException {
        assertThat(mean(run("language"), "driver_text_length")).isEqualTo("[A, B]closed".length());
    }

    @Test
    void everyRunStartsAfreshWithRandomNumbersPairedAcrossSchemes() throws IOException {
        Results results =
                run("fresh", Campaign.run(SCENARIO.with("drops", "2").with("schemes", "[max-slnr, max-snr]")));
        assertThat(mean(results, "driver_runs")).isEqualTo(1);
        assertThat(results.get("max-slnr", "driver_draw").ci95()).isPositive();
        assertThat(results.get("max-snr", "driver_draw").mean()).isEqualTo(mean(results, "driver_draw"));
    }

    @Test
    void storedDropsAreNeverReusedNorMixedWithOthers(@TempDir Path out) throws IOException {
        Campaign campaign = Campaign.run(SCENARIO).out(out);
        assertThat(mean(run("burst", campaign), "packets_offered")).isEqualTo(500);
        assertThat(mean(run("broadcast", campaign), "packets_offered")).isEqualTo(1);
        assertThatThrownBy(campaign::execute).isInstanceOf(InputException.class).hasMessageContaining("Cases.java");
    }

    @Test
    void theScenariosOwnTrafficIsPointedOut() throws IOException {
        assertThat(notes).isEmpty();
        run("fresh", Campaign.run(SCENARIO.with("traffic", "full-buffer")));
        assertThat(notes).singleElement().asString().contains("full-buffer", "traffic: none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            throw in a handler | false | ArithmeticException: in a handler
            throw at the end   | false | ArithmeticException: at the end
            exit               | false | System.exit(3)
            end early          | true  | ended the simulation before the network was done, at 50 ms
            no such user       | true  | there is no user 2
            proxy              | true  | NetIp itself, not by its proxy
            no such address    | true  | sent a packet to 0.0.0.99
            second network     | true  | opens a second network
            bad metric         | true  | cannot name a metric
            """)
    void aFailureEndsTheCampaignThoughTheDriverCatchesExceptions(String name, boolean badInput, String message) {
        assertThatThrownBy(() -> run(name))
                .isInstanceOf(DropFailedException.class)
                .hasMessageContaining(message)
                .matches(failure -> failure.getCause() instanceof InputException == badInput);
    }
}
