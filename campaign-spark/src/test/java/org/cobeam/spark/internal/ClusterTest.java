package org.cobeam.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real command against a real cluster. The tests share it, and the first leaves it one worker short. */
@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(600)
class ClusterTest {
    private static final Path ROOT = Path.of(System.getProperty("cobeam.root"));
    private static final String SCENARIO = """
            drops: 12
            duration: 100 ms
            layout: {type: csv, cells: cells.csv}
            users_per_cell: 3
            scheduler: eager
            schemes: [max-slnr, {type: free-set, bits: 1}]
            """;
    private static final String PLUGIN = """
            import org.cobeam.core.config.*;
            import org.cobeam.mac.*;

            @Component(name = "eager", help = "Ranks users by their fair weight.")
            public record Eager(@Param(help = "Makes every drop fail.", value = "false") boolean broken) implements PriorityScheduler {
                static class Broken extends RuntimeException {
                    Broken() {
                        super("on purpose");
                    }
                }

                public double priority(UserState user, int subband) {
                    if (broken) {
                        throw new Broken();
                    }
                    // The first worker hangs in its first drop, so that it is sure to die with a task in hand.
                    while (System.getProperty("user.dir").contains("work0")) {
                        System.err.println("hanging");
                        java.util.concurrent.locks.LockSupport.parkNanos(1_000_000_000L);
                    }
                    return user.fairWeight();
                }
            }
            """;

    @TempDir
    static Path home;

    private static LoopbackCluster cluster;

    @BeforeAll
    @Timeout(600)
    static void startCluster() throws Exception {
        cluster = new LoopbackCluster(home);
        cluster.start(2);
    }

    @AfterAll
    static void stopCluster() {
        cluster.close();
    }

    private static void writeInputs() throws IOException {
        Files.writeString(home.resolve("scenario.yaml"), SCENARIO);
        Files.writeString(home.resolve("cells.csv"), "x,y\n0,0\n40,0\n0,40\n40,40\n80,20\n");
        Files.writeString(home.resolve("Eager.java"), PLUGIN);
    }

    private static List<String> arguments(String out, String... more) {
        return Stream.concat(Stream.of(more), Stream.of("scenario.yaml", "--plugin", "Eager.java", "--out", out))
                .toList();
    }

    private static Process cobeam(String out, String... more) throws IOException {
        return cluster.start(
                out,
                Stream.concat(Stream.of(ROOT.resolve("cobeam").toString()), arguments(out, more).stream())
                        .toList());
    }

    private static void assertEnds(Process process, String name, int exitCode) throws Exception {
        int actual = process.waitFor();
        assertThat(actual).as(cluster.log(name)).isEqualTo(exitCode);
    }

    private static void assertSameTables(String actual, String expected) {
        for (String table : List.of("summary.csv", "differences.csv", "users.csv", "distributions.csv")) {
            assertThat(home.resolve(actual).resolve(table))
                    .hasSameBinaryContentAs(home.resolve(expected).resolve(table));
        }
    }

    @Test
    @Order(1)
    void losingAWorkerChangesNoByte() throws Exception {
        writeInputs();
        assertEnds(cobeam("local", "run"), "local", 0);
        Process driver = cobeam("spark", "run", "--spark", cluster.url());
        while (driver.isAlive() && !(cluster.logged(0, "hanging") && cluster.logged(1, "Finished task"))) {
            // The executors see this disk, so the inputs go once the driver has packed them and asked for executors.
            if (cluster.log("master").contains("Registering app")) {
                Files.deleteIfExists(home.resolve("cells.csv"));
                Files.deleteIfExists(home.resolve("Eager.java"));
            }
            Thread.sleep(20);
        }
        cluster.kill(0);
        assertEnds(driver, "spark", 0);
        assertThat(cluster.logged(0, "hanging")).isTrue();
        assertThat(cluster.log("spark")).contains("Lost executor");
        assertSameTables("spark", "local");
    }

    @Test
    void sparkSubmitGivesTheSameSnapshots() throws Exception {
        writeInputs();
        String[] rates = {"rates", "--set", "users_per_cell=1", "--set", "stop={relative_ci95: 6 %}"};
        assertEnds(cobeam("local-rates", rates), "local-rates", 0);
        List<String> submit = new ArrayList<>(List.of(
                "--master",
                cluster.url(),
                "--class",
                "org.cobeam.cli.Main",
                "--jars",
                built("campaign-spark-"),
                built("cobeam.jar")));
        submit.addAll(arguments("submitted", rates));
        submit.addAll(List.of("--spark", "submit"));
        assertEnds(
                cluster.spark("submitted", "org.apache.spark.deploy.SparkSubmit", submit.toArray(String[]::new)),
                "submitted",
                0);
        assertThat(cluster.log("submitted")).contains("Finished task");
        assertSameTables("submitted", "local-rates");
    }

    /** Finds a jar that the launcher built for the first test. */
    private static String built(String start) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("target/launcher"))) {
            return files.filter(file -> file.getFileName().toString().startsWith(start)
                            && file.toString().endsWith(".jar"))
                    .findFirst()
                    .orElseThrow()
                    .toString();
        }
    }

    @Test
    void aFailingDropComesBackWithItsCommand() throws Exception {
        writeInputs();
        assertEnds(cobeam("failing", "run", "--spark", "local[1]", "--set", "scheduler.broken=true"), "failing", 1);
        // Every drop fails, and any of them may be the first to come back.
        assertThat(cluster.log("failing"))
                .containsPattern("drop (\\d+) of \\S+ failed: .*on purpose\\n.*--point 0 --drop \\1\\n");
    }
}
