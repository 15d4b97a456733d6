package org.cobeam.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cobeam.campaign.internal.store.CsvFile;
import org.cobeam.scenario.Scenario;

/** Small scenarios, and ways to look at a result folder. */
final class Samples {
    static final List<String> TABLES = List.of("summary.csv", "differences.csv", "users.csv", "distributions.csv");

    static final String PACKETS = """
            preset: pico-hex
            drops: 3
            duration: 100 ms
            warm_up: 20 ms
            users_per_cell: 2
            traffic: {type: poisson, rate: 15 Mbit/s, packet_size: 1400 B}
            backhaul: {latency: 2 ms}
            schemes: [max-slnr, {type: free-set, label: paper, bits: 1}]
            """;

    static final String SNAPSHOTS = """
            preset: rayleigh
            drops: 601
            sampled_drops: 50
            schemes: [max-slnr, max-snr, {type: free-set, label: paper, bits: 1}]
            sweep: {snr: [-5 dB, 10 dB]}
            """;

    private Samples() {}

    static Campaign campaign(String mode, String... settings) {
        Scenario scenario = Scenario.parse(mode.equals("run") ? PACKETS : SNAPSHOTS);
        for (int i = 0; i < settings.length; i += 2) {
            scenario = scenario.with(settings[i], settings[i + 1]);
        }
        return mode.equals("run") ? Campaign.run(scenario) : Campaign.rates(scenario);
    }

    static void assertSameTables(Path actual, Path expected) {
        for (String table : TABLES) {
            assertThat(actual.resolve(table)).hasSameBinaryContentAs(expected.resolve(table));
        }
    }

    /** Rows may only have grown at their end. */
    static void assertOnlyColumnsAdded(Path actual, Path stored) throws IOException {
        for (String table : TABLES) {
            assertThat(Files.readAllLines(actual.resolve(table)))
                    .zipSatisfy(
                            Files.readAllLines(stored.resolve(table)),
                            (now, old) -> assertThat(now + ",").startsWith(old + ","));
        }
    }

    static List<CsvFile.Line> rows(Path file) throws IOException {
        assertThat(file).exists();
        return CsvFile.read(file, line -> line);
    }

    /** Returns the path of a program on the PATH, or skips the test. */
    static String tool(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        String debianPackage = switch (name) {
            case "chromedriver" -> "chromium-driver";
            case "Rscript" -> "r-base-core";
            default -> name;
        };
        assumeTrue(found.isPresent(), "needs " + name + " on the PATH; on Debian, install " + debianPackage);
        return found.get().toString();
    }

    /** Runs a program that must succeed, and returns its standard output. */
    static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(errors).isZero();
        return output;
    }

    /** Records how much work a campaign found done, and what it said. */
    static final class Watcher implements Progress {
        final List<String> notes = new ArrayList<>();
        long found = -1;
        long done;
        long total;

        @Override
        public void advanced(long done, long total) {
            found = found < 0 ? done : found;
            this.done = done;
            this.total = total;
        }

        @Override
        public void note(String line) {
            notes.add(line);
        }
    }
}
