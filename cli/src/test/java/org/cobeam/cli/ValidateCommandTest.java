package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.validation.spi.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    @TempDir
    Path folder;

    @Test
    @Tag("long")
    void theQuickFormPassesAndCoversEveryFigureAndExample() throws IOException {
        Invocation run = Invocation.of("validate", "--quick", "--out", folder.resolve("new"))
                .succeeded();

        assertThat(run.out())
                .contains(
                        "checks passed",
                        "quick form",
                        "M/D/1",
                        "proportional-fair",
                        "Block error rate",
                        "transmitter noise",
                        "MMSE-IRC",
                        "channel estimate",
                        "Type I codebook",
                        "Table II",
                        "Lemma 3",
                        "Lemma 4",
                        "Theorem 1",
                        "Theorem 2",
                        "UMi",
                        "UMa",
                        "InH")
                .doesNotContain("FAILED", "NaN");
        String page = Files.readString(folder.resolve("new/validation.html"));
        for (String figure : List.of("1", "3", "4", "6a", "6b", "7a", "7b", "8", "9", "10", "11a", "11b", "12", "13")) {
            assertThat(page.matches("(?s).*<h3>Fig\\. " + figure + "[:,].*"))
                    .as("a plot of Fig. " + figure)
                    .isTrue();
        }
        try (Stream<Path> examples = Files.list(Path.of(System.getProperty("cobeam.root"), "examples", "paper"))) {
            assertThat(examples.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".yaml")))
                    .isNotEmpty()
                    .allMatch(name -> page.contains("<summary>examples/paper/" + name));
        }
    }

    @Test
    void aFailedCheckExitsWithOneAndStillWritesThePage() {
        StringWriter out = new StringWriter();
        Path page = folder.resolve("page.html");
        assertThat(ValidateCommand.publish(
                        new FailedOutcome(), page, new PrintWriter(out), new PrintWriter(new StringWriter())))
                .isOne();
        assertThat(out.toString()).isEqualTo("the tables");
        assertThat(page).hasContent("the plots");
    }

    @Test
    void badOptionsAreRefusedBeforeTheRun() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "mine");

        Invocation.of("validate", "--out", file).refusedWith("notes.txt", "not a folder");
        Invocation.of("validate", "--out", file.resolve("below")).refusedWith("cannot create", "notes.txt");
        Invocation.of("validate", "--threads", 0).refusedWith("--threads", "not 0");
        assertThat(file).hasContent("mine");
    }

    private record FailedOutcome() implements Outcome {
        @Override
        public boolean passed() {
            return false;
        }

        @Override
        public String text() {
            return "the tables";
        }

        @Override
        public void writePage(Path file) throws IOException {
            Files.writeString(file, "the plots");
        }
    }
}
