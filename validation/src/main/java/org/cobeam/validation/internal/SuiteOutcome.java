package org.cobeam.validation.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.campaign.spi.page.Page;
import org.cobeam.validation.internal.lab.Claim;
import org.cobeam.validation.internal.lab.Claims;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Text;
import org.cobeam.validation.internal.lab.Verdict;
import org.cobeam.validation.spi.Outcome;

/** The findings of a run of the suite. Only checks decide whether it passes; the paper's claims never do. */
public record SuiteOutcome(List<Section> sections, boolean quick) implements Outcome {
    private static final String AXES =
            "The paper's plots do not state the variance of a channel entry. Ours is 1; its lemmas assume 2, which makes its -5 dB our -2 dB. Each claim counts once on each axis, with the paper's regularised beam and, for small cells, in pico-hex.";
    private static final String QUICK_WARNING = "This is the quick form, with about 1/" + Lab.QUICK_DIVISOR
            + " of the drops. Verdicts on claims may differ from the full run's.";
    private static final String KEY =
            "± gives the 95 % interval. \"Exceeded\" means that ours is more than " + Claims.TOLERANCE_POINTS
                    + " points better than published. \"(close)\" means that a value inside our interval would get another verdict.";

    public List<Finding> checks() {
        return sections.stream().flatMap(section -> section.checks().stream()).toList();
    }

    public List<Claim> claims() {
        return sections.stream().flatMap(section -> section.claims().stream()).toList();
    }

    @Override
    public boolean passed() {
        return failures() == 0;
    }

    @Override
    public String text() {
        return FindingTable.ofClaims(claims()).text() + "\n"
                + FindingTable.ofChecks(checks()).text() + "\n"
                + FindingTable.paragraph(KEY + " " + AXES) + (quick ? FindingTable.paragraph(QUICK_WARNING) : "")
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
        FindingTable.ofChecks(checks()).addTo(page);
        page.section("Claims")
                .text(
                        "These are from Kim and Yang, \"Sum-Rate Maximization of Multicell MISO Networks with Limited Information Exchange\". "
                                + KEY + " Ranges are over -5 to 25 dB unless the claim says otherwise.");
        page.text(AXES + " Plots use variance 1 unless they say otherwise.");
        FindingTable.ofClaims(claims()).addTo(page);
        sections.forEach(section -> section.addTo(page));
        page.write(file);
    }

    private String summary() {
        return (passed()
                        ? "All " + checks().size() + " checks passed."
                        : failures() + " of " + checks().size() + " checks FAILED.")
                + " Of " + claims().size() + " claims of the paper, "
                + Stream.of(SnrAxis.values()).map(this::tally).collect(Collectors.joining("; ")) + ". "
                + claims().stream()
                        .filter(claim -> claim.verdicts().noneMatch(Verdict.NOT_REPRODUCED::equals))
                        .count()
                + " hold under every axis, nulling and layout tried, and "
                + claims().stream()
                        .filter(claim -> claim.verdicts().allMatch(Verdict.NOT_REPRODUCED::equals))
                        .count()
                + " under none.";
    }

    private String tally(SnrAxis axis) {
        return "with " + axis.text() + ": "
                + Text.list(Stream.of(Verdict.REPRODUCED, Verdict.EXCEEDED, Verdict.NOT_REPRODUCED)
                        .map(verdict -> claims().stream()
                                        .filter(claim -> claim.verdict(axis) == verdict)
                                        .count() + " " + verdict.text()));
    }

    private long failures() {
        return checks().stream()
                .filter(check -> check.verdict() == Verdict.FAILED)
                .count();
    }
}
