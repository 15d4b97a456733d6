package org.cobeam.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class StudiesTest {
    @Test
    @Tag("long")
    void everyStudyRunsAndIsDrawn(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "examples/studies/Studies.java",
                        folder.resolve("results").toString(),
                        folder.toString(),
                        "drops=2",
                        "warm_up=0s",
                        "duration=150ms")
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
        // Two panels of three schemes at five points; the budget study has eight variants that send bits.
        Map<String, Integer> marks = Map.of("latency", 30, "speed", 30, "knowledge", 30, "budget", 16);
        for (String study : marks.keySet()) {
            Document plot = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve("study-" + study + ".svg").toFile());
            assertThat(plot.getElementsByTagName("circle").getLength())
                    .as(study)
                    .isEqualTo(marks.get(study));
        }
        assertThat(folder.resolve("study-load.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("<circle");
    }
}
