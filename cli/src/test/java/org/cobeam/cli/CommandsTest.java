package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String SMALL = "preset: pico-hex\ndrops: 3\nduration: 20 ms\nwarm_up: 10 ms\n";

    @TempDir
    Path folder;

    private Path scenario(String text) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "antenas: 4|did you mean 'antennas'?",
                "tx_power: 30 MHz|the unit 'MHz' does not fit",
                "antennas: 65|out of range",
                "scheduler: round-robbin|did you mean 'round-robin'?",
                "streams_per_cell: 5|streams_per_cell"
            })
    void aWrongKeyUnitOrValueGivesExitTwoAndItsLine(String line, String cause) throws IOException {
        Path file = scenario(SMALL + line);
        Invocation.of("check", file).refusedWith(file + ":5: ", cause);
        Invocation.of("run", file, "--out", folder.resolve("out")).refusedWith(file + ":5: ", cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rnu FILE|unknown command 'rnu'; did you mean 'run'?",
                "run|Missing required parameter: 'FILE'",
                "run absent.yaml|absent.yaml: no such file",
                "run FILE --thread 2|did you mean '--threads'?",
                "run FILE --threads x|'x' is not an int",
                "run FILE --threads 0|threads",
                "run FILE --set cells|write key=value",
                "run FILE --set cells=many|--set cells=many: cells: 'many' is not a number",
                "run FILE --shard 2|write I/N",
                "run FILE --point 1|--point goes with --drop",
                "run FILE --trace packts|did you mean 'packets'?",
                "run FILE --plugin FILE|must be a jar or a .java file",
                "list fre-set|did you mean 'free-set'?",
                "report absent|absent"
            })
    void badArgumentsGiveExitTwo(String command, String cause) throws IOException {
        Path file = scenario(SMALL);
        Invocation.of(Stream.of(command.split(" "))
                        .map(word -> word.equals("FILE") ? file : word)
                        .toArray())
                .refusedWith(cause);
    }

    @Test
    void theStarterRunsAndIsNeverOverwritten() {
        Path file = folder.resolve("new/first.yaml");
        Path out = folder.resolve("out");
        Invocation.of("init", file).succeeded();
        Invocation.of("init", file).refusedWith("already exists");
        assertThat(file.resolveSibling("cobeam.schema.json"))
                .hasContent(Invocation.of("schema").out());
        Invocation run = Invocation.of("run", file, "--out", out, "--set", "drops=2", "--set", "duration=20ms")
                .succeeded();
        assertThat(run.out()).contains("max-slnr", "paper", "±").doesNotContain("% done");
        assertThat(run.err()).contains("100 % done", out.toString()).doesNotContain("\r");
        assertThat(out.resolve("report.html").toFile().delete()).isTrue();
        assertThat(Path.of(Invocation.of("report", out).succeeded().out().strip()))
                .isNotEmptyFile();
    }

    @Test
    void ratesSaysOnceWhatItDoesNotUseAndShardsMergeToTheSameTable() throws IOException {
        Path file = scenario(SMALL + "sweep: {antennas: [2, 4]}");
        Invocation whole =
                Invocation.of("rates", file, "--out", folder.resolve("whole")).succeeded();
        assertThat(whole.err()).containsOnlyOnce("rates does not use: duration, warm_up");
        for (int shard = 0; shard < 2; shard++) {
            Invocation.of("rates", file, "--out", folder.resolve("part" + shard), "--shard", shard + "/2")
                    .succeeded();
        }
        assertThat(Invocation.of("merge", folder.resolve("part0"), folder.resolve("part1"))
                        .succeeded()
                        .out())
                .isEqualTo(whole.out());
    }

    @Test
    void checkPrintsAScenarioThatChecksToItselfInAnyLocale() throws IOException {
        String resolved = Invocation.of("check", scenario(SMALL + "schemes: [zf, free-set]"))
                .succeeded()
                .out();
        assertThat(resolved).contains("7 cells and 7 users", "6 drops", "0.2 simulated seconds");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Invocation.of(
                                    "check",
                                    scenario(resolved.toUpperCase(Locale.ROOT)
                                                    .lines()
                                                    .findFirst()
                                                    .orElseThrow()
                                            + resolved.substring(resolved.indexOf('\n'))))
                            .succeeded()
                            .out())
                    .isEqualTo(resolved);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aFailingPluginGivesExitOneAndTheCommandThatRepeatsIt() throws IOException {
        Path plugin = Files.writeString(folder.resolve("it's.java"), """
                @org.cobeam.core.config.Component(name = "broken", help = "Always fails.")
                record Broken() implements org.cobeam.mac.PriorityScheduler {
                    public double priority(org.cobeam.mac.UserState user, int subband) { return 1 / subband; }
                }
                """);
        Path file = scenario(SMALL + "scheduler: broken");
        assertThat(Invocation.of("list", "schedulers", "--plugin", plugin)
                        .succeeded()
                        .out())
                .contains("Always fails.");
        Invocation failed =
                Invocation.of("run", file, "--plugin", plugin, "--threads", 1, "--out", folder.resolve("out"));
        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.err()).contains("cobeam run " + file, "it'\\''s.java' --point 0 --drop 0");
        assertThat(Invocation.of("run", file, "--plugin", plugin, "--drop", 0, "--out", folder.resolve("one"))
                        .err())
                .contains("Broken.priority(it's.java:3)");
    }

    @Test
    void listAndCompletionCoverWhatExists() {
        assertThat(Invocation.of("list").succeeded().out())
                .contains("rayleigh", "free-set", "proportional-fair", "ftp3");
        assertThat(Invocation.of("list", "free-set").succeeded().out()).contains("alphas", "list of integer");
        assertThat(Invocation.of("list", "carrier").succeeded().out()).contains("carrier.bandwidth", "default 10 MHz");
        assertThat(Invocation.of("completion").succeeded().out()).contains("complete -F", "--threads", "--noise");
        assertThat(Invocation.of("run", "--help").succeeded().out()).contains("--trace");
    }

    @Test
    void theReferencePageIsCurrent() {
        assertThat(Path.of(System.getProperty("cobeam.root"), "docs", "reference.md"))
                .content(StandardCharsets.UTF_8)
                .withFailMessage("docs/reference.md is out of date; run ./cobeam list --markdown > docs/reference.md")
                .isEqualTo(Invocation.of("list", "--markdown").out());
    }

    @Test
    void aTerminalGetsABarThatIsErasedAtTheEnd() {
        StringWriter screen = new StringWriter();
        try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(screen), true)) {
            display.advanced(0, 4);
            display.advanced(3, 4);
        }
        assertThat(screen.toString()).contains("75%").doesNotContain("\n").endsWith(" \r");
    }
}
