package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.campaign.Results;
import org.cobeam.cli.Main;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the scenario files briefly. Those of the paper, the studies and SWANS have tests of their own. */
class ScenarioExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("cobeam.root"));

    static Stream<Path> scenarios() throws IOException {
        try (Stream<Path> deployments = Files.list(ROOT.resolve("examples/deployments"))) {
            List<Path> files = deployments
                    .filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
            return Stream.concat(
                    Stream.of("examples/small-cell.yaml", "examples/ideal-radio.yaml", "validation/bench/packets.yaml")
                            .map(ROOT::resolve),
                    files.stream());
        }
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    @Tag("long")
    void runsAndAccountsForItsPackets(Path file, @TempDir Path out) {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed, true);
        int exitCode = Main.execute(
                writer,
                writer,
                "run",
                file.toString(),
                "--out",
                out.toString(),
                "--set",
                "drops=1",
                "--set",
                "warm_up=0s",
                "--set",
                "duration=100ms");
        assertThat(exitCode).as(printed.toString()).isZero();

        Map<String, Double> totals = Results.open(out).summary().stream()
                .filter(row -> row.metric().startsWith("packets_"))
                .collect(Collectors.toMap(Results.Row::metric, Results.Row::mean, Double::sum));
        assertThat(totals.get("packets_delivered")).isPositive();
        assertThat(totals.get("packets_offered"))
                .isEqualTo(totals.get("packets_delivered")
                        + totals.get("packets_dropped")
                        + totals.get("packets_pending"));
    }
}
