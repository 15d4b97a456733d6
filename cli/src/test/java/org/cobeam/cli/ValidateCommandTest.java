package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.validation.internal.Outcome;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    @TempDir
    Path folder;

    @Test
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
    void aFailedCheckExitsWithOneAndStillWritesThePage() throws IOException {
        Invocation run = publish(Check.equal("Bits", List.of(252L), List.of(253L)));

        assertThat(run.exit()).isOne();
        assertThat(run.out()).containsPattern("Bits +252 +253 +FAILED").contains("1 of 1 checks FAILED");
        assertThat(Files.readString(folder.resolve("page.html")).contains(">FAILED</td>"))
                .isTrue();
    }

    @Test
    void aClaimThatDoesNotReproduceIsNoFailure() {
        Invocation run =
                publish(Claims.percent("Share", 96, Statistic.mean(83, 83))).succeeded();

        assertThat(run.out()).containsPattern("Share +96 % +83.0 ± 0.0 % +not reproduced");
    }

    @Test
    void badOptionsAreRefusedBeforeTheRun() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "mine");

        Invocation.of("validate", "--out", file).refusedWith("notes.txt", "not a folder");
        Invocation.of("validate", "--out", file.resolve("below")).refusedWith("cannot create", "notes.txt");
        Invocation.of("validate", "--threads", 0).refusedWith("--threads", "not 0");
        assertThat(file).hasContent("mine");
    }

    private Invocation publish(Finding finding) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Outcome outcome = new Outcome(List.of(new Section("Study", "Text").add(finding)), false);
        int exit = ValidateCommand.publish(
                outcome, folder.resolve("page.html"), new PrintWriter(out), new PrintWriter(err));
        return new Invocation(exit, out.toString(), err.toString());
    }
}
