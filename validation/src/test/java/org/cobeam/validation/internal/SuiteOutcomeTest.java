package org.cobeam.validation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteOutcomeTest {
    @Test
    void aFailedCheckFailsTheSuiteAndShowsOnThePage(@TempDir Path folder) throws IOException {
        SuiteOutcome outcome = outcome(Check.equal("Bits", List.of(252L), List.of(253L)));
        outcome.writePage(folder.resolve("page.html"));
        assertThat(outcome.passed()).isFalse();
        assertThat(outcome.text()).containsPattern("Bits +252 +253 +FAILED").contains("1 of 1 checks FAILED");
        assertThat(Files.readString(folder.resolve("page.html")).contains(">FAILED</td>"))
                .isTrue();
    }

    @Test
    void aClaimThatDoesNotReproduceIsNoFailure() {
        SuiteOutcome outcome = outcome(Claims.percent("Share", 96, Statistic.mean(83, 83)));
        assertThat(outcome.passed()).isTrue();
        assertThat(outcome.text()).containsPattern("Share +96 % +83.0 ± 0.0 % +not reproduced");
    }

    @Test
    void aClaimCountsOnceOnEachAxisWhateverItsOtherReadingsSay() {
        Section section = new Section("Study", "Text")
                .add("exact nulling", share("Share", 96))
                .add(share("Share", 83))
                .add(share("Bytes", 96))
                .withShifted(
                        new Section("Study", "Text").add(share("Share", 99)).add("exact nulling", share("Share", 90)));
        assertThat(new SuiteOutcome(List.of(section), false).text().replaceAll("\\s+", " "))
                .contains(
                        "Share 96 % 83.0 ± 0.0 % not reproduced 99.0 ± 0.0 % exceeded",
                        "exact nulling (not counted) 96.0 ± 0.0 % reproduced 90.0 ± 0.0 % not reproduced",
                        "Of 2 claims of the paper, with variance 1: 1 reproduced, 0 exceeded, 1 not reproduced;",
                        "with variance 2: 1 reproduced, 1 exceeded, 0 not reproduced. 1 hold under every");
    }

    private static Finding share(String subject, double percent) {
        return Claims.percent(subject, 96, Statistic.mean(percent, percent));
    }

    private static SuiteOutcome outcome(Finding finding) {
        return new SuiteOutcome(List.of(new Section("Study", "Text").add(finding)), false);
    }
}
