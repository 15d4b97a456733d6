package org.cobeam.validation.internal;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.campaign.spi.page.Cell;
import org.cobeam.campaign.spi.page.Page;
import org.cobeam.validation.internal.lab.Claim;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.lab.Verdict;

/** Lays findings out for the page and for a terminal. */
record FindingTable(List<String> header, List<Integer> widths, List<List<Cell>> rows) {
    private static final String GAP = "  ";
    private static final int LINE_WIDTH = 118;
    /** Splits at spaces, but keeps a number with its interval and its unit. */
    private static final Splitter WORDS = Splitter.onPattern("(?<!±) (?!±|%|dB)");

    static FindingTable ofChecks(List<Finding> checks) {
        return new FindingTable(
                List.of("Check of Cobeam", "Expected", "Ours", "Verdict"),
                List.of(50, 21, 27, 14),
                checks.stream()
                        .map(check -> List.of(
                                subject(check.subject(), check),
                                Cell.of(check.reference()),
                                Cell.of(check.ours()),
                                verdict(check)))
                        .toList());
    }

    static FindingTable ofClaims(List<Claim> claims) {
        return new FindingTable(
                List.of(
                        "Claim of the paper",
                        "Published",
                        "Ours, variance 1",
                        "Verdict",
                        "Ours, variance 2",
                        "Verdict"),
                List.of(33, 11, 18, 14, 18, 14),
                claims.stream()
                        .flatMap(claim -> claim.readings().stream())
                        .map(FindingTable::cells)
                        .toList());
    }

    private static List<Cell> cells(Claim.Reading reading) {
        Finding first = reading.on(SnrAxis.VARIANCE_1);
        Finding second = reading.on(SnrAxis.VARIANCE_2);
        boolean counted = reading.variant().isEmpty();
        return List.of(
                subject(counted ? first.subject() : "↳ " + reading.variant() + " (not counted)", first),
                Cell.of(counted ? first.reference() : ""),
                Cell.of(first.ours()),
                verdict(first),
                Cell.of(second.ours().equals(first.ours()) ? "the same" : second.ours()),
                verdict(second));
    }

    private static Cell subject(String text, Finding finding) {
        return new Cell(text, "", finding.criterion(), Cell.Tone.PLAIN);
    }

    private static Cell verdict(Finding finding) {
        return Cell.of(finding.verdictText(), tone(finding.verdict()));
    }

    void addTo(Page page) {
        page.table(header, rows);
    }

    String text() {
        StringBuilder text =
                new StringBuilder(row(header)).append("-".repeat(LINE_WIDTH)).append('\n');
        rows.forEach(cells -> text.append(row(cells.stream().map(Cell::text).toList())));
        return text.toString();
    }

    static String paragraph(String text) {
        return String.join("\n", wrap(text, LINE_WIDTH, "")) + "\n";
    }

    private static Cell.Tone tone(Verdict verdict) {
        return switch (verdict) {
            case PASSED, REPRODUCED -> Cell.Tone.GOOD;
            case EXCEEDED -> Cell.Tone.STRONG;
            case FAILED, NOT_REPRODUCED -> Cell.Tone.BAD;
        };
    }

    private String row(List<String> cells) {
        List<List<String>> columns = IntStream.range(0, cells.size())
                .mapToObj(i -> wrap(cells.get(i), widths.get(i), "  "))
                .toList();
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < columns.stream().mapToInt(List::size).max().orElseThrow(); line++) {
            StringBuilder parts = new StringBuilder();
            for (int i = 0; i < columns.size(); i++) {
                String part = line < columns.get(i).size() ? columns.get(i).get(line) : "";
                parts.append(Strings.padEnd(part, widths.get(i), ' ')).append(GAP);
            }
            text.append(parts.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static List<String> wrap(String text, int width, String indent) {
        List<String> lines = new ArrayList<>();
        for (String word : WORDS.split(text)) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + 1 + word.length() <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(last < 0 ? word : indent + word);
            }
        }
        return lines;
    }
}
