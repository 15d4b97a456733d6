package org.cobeam.validation.internal;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.campaign.spi.page.Cell;
import org.cobeam.campaign.spi.page.Page;
import org.cobeam.validation.internal.lab.Finding;
import org.cobeam.validation.internal.lab.Verdict;

/** Lays findings out for the page and for a terminal. */
final class FindingTable {
    private static final List<Integer> WIDTHS = List.of(50, 21, 27, 14);
    private static final String GAP = "  ";
    private static final int LINE_WIDTH =
            WIDTHS.stream().mapToInt(width -> width + GAP.length()).sum() - GAP.length();
    /** Splits at spaces, but keeps a number with its interval and its unit. */
    private static final Splitter WORDS = Splitter.onPattern("(?<!±) (?!±|%|dB)");

    private FindingTable() {}

    static void addTo(Page page, List<String> header, List<Finding> findings) {
        page.table(
                header,
                findings.stream()
                        .map(finding -> List.of(
                                new Cell(finding.subject(), "", finding.criterion(), Cell.Tone.PLAIN),
                                Cell.of(finding.reference()),
                                Cell.of(finding.ours()),
                                Cell.of(finding.verdictText(), tone(finding.verdict()))))
                        .toList());
    }

    static String text(List<String> header, List<Finding> findings) {
        StringBuilder text =
                new StringBuilder(row(header)).append("-".repeat(LINE_WIDTH)).append('\n');
        findings.forEach(finding -> text.append(
                row(List.of(finding.subject(), finding.reference(), finding.ours(), finding.verdictText()))));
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

    private static String row(List<String> cells) {
        List<List<String>> columns = IntStream.range(0, cells.size())
                .mapToObj(i -> wrap(cells.get(i), WIDTHS.get(i), "  "))
                .toList();
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < columns.stream().mapToInt(List::size).max().orElseThrow(); line++) {
            StringBuilder parts = new StringBuilder();
            for (int i = 0; i < columns.size(); i++) {
                String part = line < columns.get(i).size() ? columns.get(i).get(line) : "";
                parts.append(Strings.padEnd(part, WIDTHS.get(i), ' ')).append(GAP);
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
