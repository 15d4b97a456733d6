package org.cobeam.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone Spark master and its workers: separate JVMs that listen on loopback only and know nothing of Cobeam. */
final class LoopbackCluster implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final Pattern COBEAMS_OWN =
            Pattern.compile("guice|ejml|snakeyaml|commons-(csv|rng|statistics)|HdrHistogram|echarts");

    private final Path home;
    private final List<Process> processes = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();
    private String url = "";

    /** Lays out a Spark installation from the jars that Maven fetched. */
    LoopbackCluster(Path home) throws IOException {
        this.home = home;
        Files.createFile(home.resolve("RELEASE"));
        Path jars = Files.createDirectory(home.resolve("jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar")
                    && !jar.startsWith(System.getProperty("cobeam.root"))
                    && !COBEAMS_OWN.matcher(entry).find()) {
                Files.copy(jar, jars.resolve(jar.getFileName()));
            }
        }
    }

    void start(int workerCount) throws IOException, InterruptedException {
        Process master = spark(
                "master",
                "org.apache.spark.deploy.master.Master",
                "--host",
                LOOPBACK,
                "--port",
                "0",
                "--webui-port",
                "0");
        url = await(master, "master", "Starting Spark master at (spark://\\S+)").group(1);
        for (int i = 0; i < workerCount; i++) {
            workers.add(spark(
                    "worker" + i,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    LOOPBACK,
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve("work" + i).toString(),
                    url));
        }
        for (int i = 0; i < workerCount; i++) {
            await(workers.get(i), "worker" + i, "Successfully registered with master");
        }
    }

    String url() {
        return url;
    }

    /** Starts one of Spark's own programs. */
    Process spark(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), QUICK_START, "-Xmx1g"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(properties());
        command.addAll(List.of("-cp", home.resolve("jars") + "/*", mainClass));
        command.addAll(List.of(arguments));
        return start(name, command);
    }

    private List<String> properties() {
        return List.of(
                "-Dspark.ui.enabled=false",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.driver.host=" + LOOPBACK,
                "-Dspark.driver.bindAddress=" + LOOPBACK,
                "-Dspark.executor.extraJavaOptions=" + QUICK_START,
                // Work starts only when every live worker can take some.
                "-Dspark.cores.max=" + workers.stream().filter(Process::isAlive).count(),
                "-Dspark.scheduler.minRegisteredResourcesRatio=1");
    }

    /** Starts a program whose Spark, if it has one, stays on loopback. Both of its outputs go to its log. */
    Process start(String name, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", home.toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME", LOOPBACK,
                        "SPARK_LOCAL_DIRS", home.toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "JAVA_OPTS", String.join(" ", properties())));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    String log(String name) throws IOException {
        return Files.readString(home.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
    }

    private Matcher await(Process process, String name, String pattern) throws IOException, InterruptedException {
        while (true) {
            Matcher line = Pattern.compile(pattern).matcher(log(name));
            if (line.find()) {
                return line;
            }
            assertThat(process.isAlive()).as(log(name)).isTrue();
            Thread.sleep(100);
        }
    }

    /** Returns whether one of a worker's executors has logged a text. */
    boolean logged(int worker, String text) throws IOException {
        try (Stream<Path> files = Files.walk(home.resolve("work" + worker), 3)) {
            for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
                if (Files.readString(log, StandardCharsets.ISO_8859_1).contains(text)) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException aDownloadWasRenamedMeanwhile) {
            return false;
        }
    }

    /** Ends a worker and its executor without warning, as a power cut would. */
    void kill(int worker) {
        kill(workers.get(worker));
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        processes.forEach(LoopbackCluster::kill);
    }
}
