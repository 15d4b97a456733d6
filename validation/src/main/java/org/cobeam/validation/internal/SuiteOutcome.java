package org.cobeam.validation.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.page.Page;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Text;
import org.cobeam.validation.internal.lab.Verdict;
import org.cobeam.validation.spi.Outcome;

/** The findings of a run of the suite. Only checks decide whether it passes; the paper's claims never do. */
public record SuiteOutcome(List<Section> sections, boolean quick) implements Outcome {
    private static final List<String> CHECK_HEADER = List.of("Check of Cobeam", "Expected", "Ours", "Verdict");
    private static final List<String> CLAIM_HEADER = List.of("Claim of the paper", "Published", "Ours", "Verdict");
    private static final String QUICK_WARNING = "This is the quick form, with about 1/" + Lab.QUICK_DIVISOR
            + " of the drops. Verdicts on claims may differ from the full run's.";
    private static final String KEY =
            "± gives the 95 % interval. \"Exceeded\" means that ours is more than " + Claims.TOLERANCE_POINTS
                    + " points better than published. \"(close)\" means that a value inside our interval would get another verdict.";

    public List<Finding> checks() {
        return findings().filter(finding -> finding.verdict().isOfCheck()).toList();
    }

    public List<Finding> claims() {
        return findings().filter(finding -> !finding.verdict().isOfCheck()).toList();
    }

    @Override
    public boolean passed() {
        return count(Verdict.FAILED) == 0;
    }

    @Override
    public String text() {
        return FindingTable.text(CLAIM_HEADER, claims()) + "\n" + FindingTable.text(CHECK_HEADER, checks()) + "\n"
                + FindingTable.paragraph(KEY) + (quick ? FindingTable.paragraph(QUICK_WARNING) : "")
                + FindingTable.paragraph(summary());
    }

    @Override
    public void writePage(Path file) throws IOException {
        Page page = new Page("Validation", summary());
        if (quick) {
            page.warning(QUICK_WARNING);
        }
        page.section("Checks")
                .text(
                        "These compare Cobeam with closed forms, tables and 3GPP's calibration. A failure is a fault in Cobeam. ± gives the 95 % interval.");
        FindingTable.addTo(page, CHECK_HEADER, checks());
        page.section("Claims")
                .text(
                        "These are from Kim and Yang, \"Sum-Rate Maximization of Multicell MISO Networks with Limited Information Exchange\". "
                                + KEY + " Ranges are over -5 to 25 dB unless the claim says otherwise.");
        FindingTable.addTo(page, CLAIM_HEADER, claims());
        sections.forEach(section -> section.addTo(page));
        page.write(file);
    }

    private String summary() {
        return (passed()
                        ? "All " + checks().size() + " checks passed."
                        : count(Verdict.FAILED) + " of " + checks().size() + " checks FAILED.")
                + " Of " + claims().size() + " comparisons with the paper: "
                + Text.list(Stream.of(Verdict.REPRODUCED, Verdict.EXCEEDED, Verdict.NOT_REPRODUCED)
                        .map(verdict -> count(verdict) + " " + verdict.text()))
                + ".";
    }

    private Stream<Finding> findings() {
        return sections.stream().flatMap(section -> section.findings().stream());
    }

    private long count(Verdict verdict) {
        return findings().filter(finding -> finding.verdict() == verdict).count();
    }
}
