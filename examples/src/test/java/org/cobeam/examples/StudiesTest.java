package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cobeam.cli.Main;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class StudiesTest {
    @Test
    @Tag("long")
    void theStudiesOfOneClusterRunAndAreDrawn(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "examples/studies/Studies.java",
                        folder.resolve("results").toString(),
                        folder.toString(),
                        "full-buffers",
                        "latency",
                        "corners-full",
                        "corners-light",
                        "radios",
                        "steps",
                        "drops=2",
                        "warm_up=0s",
                        "duration=100ms")
                .directory(Path.of(System.getProperty("cobeam.root")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        assertThat(process.exitValue())
                .as(Files.readString(log, StandardCharsets.ISO_8859_1))
                .isZero();
        assertThat(Files.readString(log, StandardCharsets.ISO_8859_1))
                .contains("## corners-light", "## steps", "gain over robust-slnr");
        // Four schemes at six points. In so short a run, the first panel's geometric mean can be 0 and have no gain.
        Document plot = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("study-radios.svg").toFile());
        Element cellPanel = (Element) plot.getElementsByTagName("g").item(1);
        assertThat(cellPanel.getElementsByTagName("circle").getLength()).isEqualTo(24);
        assertThat(folder.resolve("study-latency.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("<circle");
    }

    /** It is too costly to run here. */
    @Test
    void theStudyOfManyClustersIsValid() {
        StringWriter printed = new StringWriter();
        PrintWriter writer = new PrintWriter(printed, true);
        Path file = Path.of(System.getProperty("cobeam.root"), "examples/studies/many-clusters.yaml");
        assertThat(Main.execute(writer, writer, "check", file.toString()))
                .as(printed.toString())
                .isZero();
    }
}
