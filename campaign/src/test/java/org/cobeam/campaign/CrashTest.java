package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cobeam.campaign.Samples.assertSameTables;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes that are killed, run out of room, or meet in one folder. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class CrashTest {
    private static final int DROPS = 8;

    @TempDir
    static Path whole;

    @TempDir
    Path out;

    private static Campaign campaign() {
        return Samples.campaign("run", "preset", "rayleigh", "drops", Integer.toString(DROPS));
    }

    /** Runs the campaign. Told to pause, it stands still after three tasks until its input ends. */
    static final class Child {
        public static void main(String[] arguments) {
            campaign()
                    .out(Path.of(arguments[0]))
                    .threads(2)
                    .progress(new Progress() {
                        @Override
                        public void advanced(long done, long total) {
                            if (done == 3 && arguments[1].equals("pause")) {
                                System.out.println("paused");
                                new Scanner(System.in, StandardCharsets.UTF_8).hasNext();
                            }
                        }

                        @Override
                        public void note(String line) {
                            System.out.println(line);
                        }
                    })
                    .execute();
        }
    }

    @BeforeAll
    static void runWhole() {
        campaign().out(whole).execute();
    }

    private Process start(String limits, String behaviour) throws IOException {
        // A shell's background jobs inherit an ignored SIGINT, so Perl restores what a terminal would give.
        return new ProcessBuilder(
                        Samples.tool("bash"),
                        "-c",
                        limits + " exec \"$@\"",
                        "bash",
                        Samples.tool("perl"),
                        "-e",
                        "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        out.toString(),
                        behaviour)
                .redirectErrorStream(true)
                .start();
    }

    private long resume() {
        Samples.Watcher watcher = new Samples.Watcher();
        campaign().out(out).progress(watcher).execute();
        assertSameTables(out, whole);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(whole.toFile().list());
        return watcher.found;
    }

    @ParameterizedTest
    @CsvSource({"KILL, 137", "INT, 130"})
    void goesOnAfterASignal(String signal, int exitCode) throws Exception {
        Process child = start("", "pause");
        assertThat(child.inputReader().readLine()).isEqualTo("paused");
        Samples.output("bash", "-c", "kill -" + signal + " " + child.pid());
        assertThat(child.waitFor()).isEqualTo(exitCode);
        assertThat(Results.open(out).complete()).isFalse();
        assertThat(resume()).isBetween(3L, 4L);
    }

    /** A limit on file size makes a write stop part-way, as a full disk does: in the journal, or in the report. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void goesOnAfterAWriteFails(boolean inJournal) throws Exception {
        long journalBytes = Arrays.stream(whole.resolve("journal").toFile().listFiles())
                .mapToLong(File::length)
                .sum();
        long limitBytes = inJournal ? journalBytes * 3 / 4 : Files.size(whole.resolve("report.html")) - 10_000;
        Process child = start("ulimit -f " + limitBytes / 1024 + ";", "run");
        assertThat(child.inputReader().lines().collect(Collectors.joining("\n")))
                .contains("File too large");
        assertThat(child.waitFor()).isEqualTo(1);
        assertThat(out.resolve("report.html")).doesNotExist();
        assertThat(resume()).isBetween(inJournal ? DROPS : 2L * DROPS, inJournal ? 2L * DROPS - 1 : 2L * DROPS);
    }

    @Test
    void aSecondProcessWaitsAndFindsTheWorkDone() throws Exception {
        Process first = start("", "pause");
        assertThat(first.inputReader().readLine()).isEqualTo("paused");
        Process second = start("", "run");
        try (BufferedReader lines = second.inputReader()) {
            assertThat(lines.readLine()).startsWith("Waiting for another campaign");
            first.getOutputStream().close();
            assertThat(lines.readLine()).contains("already holds all");
            assertThat(List.of(first.waitFor(), second.waitFor())).containsOnly(0);
        } finally {
            first.destroyForcibly();
            second.destroyForcibly();
        }
        assertSameTables(out, whole);
    }
}
