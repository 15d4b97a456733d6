package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.cobeam.campaign.Results;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/embedding.md and docs/swans.md, each in a JVM of its own, as a user would. */
class HostExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("cobeam.root"), "examples");

    @TempDir
    private Path folder;

    private record Outcome(int exitCode, String out, String err) {}

    private Outcome java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        File out = folder.resolve("out.txt").toFile();
        File err = folder.resolve("err.txt").toFile();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out)
                .redirectError(err)
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out.toPath()), Files.readString(err.toPath()));
    }

    /** Runs a command line in which {@code examples/} stands for the examples' folder. */
    private Outcome cobeam(int exitCode, String line) throws IOException, InterruptedException {
        Outcome outcome = java(Stream.of(("org.cobeam.cli.Main " + line).split(" "))
                .map(word -> word.replace("examples/", EXAMPLES + "/"))
                .toArray(String[]::new));
        assertThat(outcome.exitCode).as(outcome.err).isEqualTo(exitCode);
        return outcome;
    }

    @Test
    void theEmbeddingSimulatorCountsWhatTheNetworkDelivers() throws Exception {
        Outcome outcome = java(EXAMPLES.resolve("embedding/StopAndWait.java").toString());
        assertThat(outcome.exitCode).as(outcome.err).isZero();
        assertThat(Pattern.compile("(\\d+) blocks, ([\\d.]+) Mbit")
                        .matcher(outcome.out)
                        .results())
                .hasSize(2)
                .allSatisfy(line -> {
                    // Blocks of 20 kB, over four cells and one second; each of the 8 users may be within a block.
                    double blockMbps = 20_000 * 8 / 4.0 / 1e6;
                    assertThat(Double.parseDouble(line.group(2)))
                            .isGreaterThan(1)
                            .isCloseTo(Integer.parseInt(line.group(1)) * blockMbps, within(8 * blockMbps));
                });
    }

    @Test
    void aWrongJistHomeIsExplainedBeforeAnythingIsWritten() throws Exception {
        assertThat(cobeam(2, "run examples/swans/udp.yaml --host jist --jist-home nowhere").err)
                .contains("--jist-home nowhere: there is no such folder", "docs/swans.md");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Nested
    @EnabledIfEnvironmentVariable(named = "JIST_HOME", matches = ".+", disabledReason = "needs JiST/SWANS in JIST_HOME")
    class InsideJist {
        @Test
        void everyDatagramIsAnsweredByADriverThatTheUserCompiled() throws Exception {
            String classPath = cobeam(0, "swans --print-classpath").out.strip();
            String source = EXAMPLES.resolve("swans/UdpEcho.java").toString();
            String[] javac = {
                "--release", "8", "-nowarn", "-sourcepath", "", "-cp", classPath, "-d", folder + "/c", source
            };
            assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                    .isZero();

            Outcome outcome =
                    cobeam(0, "swans --classpath c --out udp --trace packets --drop 0 UdpEcho examples/swans/udp.yaml");
            // Six users get a datagram every 2 ms for 900 ms.
            assertThat(outcome.out).startsWith("max-slnr, drop 0: 2700 of 2700 answered");
            Results results = Results.open(folder.resolve("udp"));
            assertThat(results.get("max-slnr", "packets_delivered").mean()).isEqualTo(2700);
            // The wire twice, the uplink, and from one to four slots.
            assertThat(results.get("max-slnr", "driver_round_trip_ms").mean()).isBetween(7.0, 10.0);
            assertThat(Files.readAllLines(folder.resolve("udp/traces/0-max-slnr/drop-0/packets.csv")))
                    .hasSize(2701);
        }

        @Test
        void overARealisticRadioTcpSeesNoLinkLosses() throws Exception {
            cobeam(
                    0,
                    "swans --out real --set drops=1 --set radio=realistic --set link.max_transmissions=1 --set duration=6s"
                            + " --set schemes=[max-snr] examples/swans/TcpDownload.java examples/swans/tcp.yaml");
            Results results = Results.open(folder.resolve("real"));
            assertThat(results.get("max-snr", "bler_first_tx").mean()).isPositive();
            assertThat(results.get("max-snr", "packets_dropped").mean()).isZero();
            assertThat(results.get("max-snr", "driver_downloads_finished_share").mean())
                    .isEqualTo(1);
        }

        @Test
        void filesArriveIntactAndSoonerWithBeamsThatSpareTheNeighbours() throws Exception {
            cobeam(0, "swans --out tcp --set drops=2 examples/swans/TcpDownload.java examples/swans/tcp.yaml");
            Results results = Results.open(folder.resolve("tcp"));
            for (String scheme : List.of("max-snr", "max-slnr")) {
                assertThat(results.get(scheme, "driver_downloads_finished_share")
                                .mean())
                        .isEqualTo(1);
                // Eight files of 100 kB in segments of at most 536 bytes.
                assertThat(results.get(scheme, "packets_delivered").mean()).isGreaterThan(8 * 100_000 / 536.0);
            }
            assertThat(results.get("max-slnr", "driver_download_time_ms").mean())
                    .isLessThan(
                            results.get("max-snr", "driver_download_time_ms").mean());
        }

        @Test
        void stockDriversRunAndKeepTheirOwnOptions() throws Exception {
            assertThat(cobeam(0, "swans driver.tcp").out).contains("All 10000 bytes match");
            assertThat(cobeam(0, "swans driver.aodvsim -h").out).contains("Usage: java driver.aodvsim");
            assertThat(folder.resolve("results")).doesNotExist();
        }

        @Test
        void anExceptionOrAMissingClassGivesANonZeroExit() throws Exception {
            Files.writeString(folder.resolve("Boom.java"), """
                    public class Boom implements Runnable {
                        public static void main(String[] args) { jist.runtime.JistAPI.runAt(new Boom(), 5); }
                        public void run() { throw new ArithmeticException("boom"); }
                    }
                    """);
            assertThat(cobeam(1, "swans Boom.java").err).contains("ArithmeticException: boom", "Boom.run(Boom.java:3)");
            assertThat(cobeam(2, "swans driver.nothing").err).contains("there is no driver class 'driver.nothing'");
        }
    }
}
