package org.cobeam.campaign.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;

/** The comparison for a terminal: a line for each scheme at each point. */
public final class TextTable {
    private static final int HEADER_LINES = 3;

    private final Findings findings;
    private final List<List<String>> columns = new ArrayList<>();

    private TextTable(Findings findings) {
        this.findings = findings;
    }

    public static String of(Findings findings) {
        return new TextTable(findings).build();
    }

    private String build() {
        Plan plan = findings.plan();
        for (String key : plan.sweptKeys()) {
            addText(
                    key,
                    (point, scheme) -> scheme.equals(point.schemes().get(0))
                            ? point.values().get(plan.sweptKeys().indexOf(key))
                            : "");
        }
        addText("Scheme", (point, scheme) -> scheme);
        boolean paired = findings.schemes().size() > 1;
        for (String metric : findings.headlineMetrics()) {
            addNumbers(
                    Metrics.name(metric),
                    Metrics.unit(metric),
                    (point, scheme) -> Rounded.of(findings.value(point, scheme, metric)));
            if (paired && metric.equals(findings.leadMetric())) {
                addNumbers(
                        "Paired gain",
                        "%",
                        (point, scheme) -> scheme.equals(point.baselineLabel())
                                ? new Rounded("base", "")
                                : Rounded.signed(findings.gainPercent(point, scheme, metric)));
            }
        }
        StringBuilder table = new StringBuilder();
        for (int line = 0; line < columns.get(0).size(); line++) {
            int index = line;
            table.append(columns.stream()
                            .map(column -> column.get(index))
                            .collect(Collectors.joining("  "))
                            .stripTrailing())
                    .append('\n');
        }
        boolean intervals = plan.points().stream().anyMatch(point -> findings.drops(point) > 1);
        return table + "\n" + findings.dropsText()
                + (intervals ? "; ± and brackets give the 95 % interval.\n" : ", which gives no intervals.\n")
                + Stream.of(
                                findings.fallbackWarnings(),
                                findings.lossWarnings(),
                                findings.manifest().assumptions())
                        .flatMap(List::stream)
                        .map(warning -> warning.replaceAll("\\p{Cc}", "?") + "\n")
                        .collect(Collectors.joining());
    }

    private <T> List<T> cells(BiFunction<PointPlan, String, T> cell) {
        return findings.plan().points().stream()
                .flatMap(point -> point.schemes().stream().map(scheme -> cell.apply(point, scheme)))
                .toList();
    }

    private void addText(String heading, BiFunction<PointPlan, String, String> cell) {
        add(
                List.of("", "", heading),
                cells(cell).stream()
                        .map(text -> text.replaceAll("\\p{Cc}", "?"))
                        .toList());
    }

    /** Adds a column whose intervals line up, under a heading that is broken at the space nearest its middle. */
    private void addNumbers(String heading, String unit, BiFunction<PointPlan, String, Rounded> cell) {
        List<Rounded> cells = cells(cell);
        int width = cells.stream()
                .mapToInt(rounded -> rounded.value().length())
                .max()
                .orElse(0);
        int space = IntStream.range(0, heading.length())
                .filter(i -> heading.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - heading.length())))
                .orElse(0);
        add(
                List.of(
                        heading.substring(0, space),
                        heading.substring(space).strip(),
                        unit.isEmpty() ? "" : "(" + unit + ")"),
                cells.stream()
                        .map(rounded -> " ".repeat(width - rounded.value().length()) + rounded)
                        .toList());
    }

    private void add(List<String> heading, List<String> cells) {
        List<String> column = new ArrayList<>(heading);
        column.addAll(cells);
        int width = column.stream().mapToInt(String::length).max().orElse(0);
        column.add(HEADER_LINES, "-".repeat(width));
        columns.add(column.stream()
                .map(text -> text + " ".repeat(width - text.length()))
                .toList());
    }
}
