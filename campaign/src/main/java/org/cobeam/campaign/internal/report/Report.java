package org.cobeam.campaign.internal.report;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.store.CsvFile;
import org.cobeam.campaign.internal.store.Json;
import org.cobeam.campaign.internal.store.Manifest;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.store.ResultFolder;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.campaign.spi.page.Figure;
import org.cobeam.campaign.spi.page.Page;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Builds report.html from the files of a result folder. A section appears only if the folder has its data. */
public final class Report {
    /** Menus stop here, so that a sweep of thousands of points still gives a page that opens. */
    static final int MOST_OPTIONS = 64;

    static final String POINT_MENU = "Sweep point";

    private final Findings findings;
    private final Plan plan;
    private final Path folder;
    private final Page page;
    private final List<PointPlan> shownPoints;

    private Report(Findings findings, Path folder) {
        this.findings = findings;
        this.plan = findings.plan();
        this.folder = folder;
        shownPoints = plan.points().stream().limit(MOST_OPTIONS).toList();
        int schemes = findings.schemes().size();
        page = new Page(
                plan.name(),
                (plan.mode() == Mode.RUN ? "Packet-level simulation" : "Channel snapshots with Shannon rates")
                        + " · " + schemes + (schemes == 1 ? " scheme" : " schemes")
                        + (plan.points().size() > 1 ? " · " + plan.points().size() + " sweep points" : "")
                        + " · " + findings.dropsText());
    }

    public static Path write(Findings findings, Path folder) throws IOException {
        Report report = new Report(findings, folder);
        report.build();
        report.page.write(folder.resolve(ResultFolder.REPORT));
        return folder.resolve(ResultFolder.REPORT);
    }

    private void build() throws IOException {
        findings.manifest().assumptions().forEach(page::text);
        new SweepSection(findings, page).add();
        ComparisonSection comparison = new ComparisonSection(findings, page);
        comparison.introduce();
        if (shownPoints.size() < plan.points().size()) {
            page.warning("The menus list the first " + MOST_OPTIONS + " sweep points. The CSV files hold all of them.");
        }
        atEachPoint(comparison::add);
        new BackhaulSection(findings, page).add();
        distributions();
        map();
        timeline();
        scenario();
    }

    private void atEachPoint(Consumer<PointPlan> content) {
        List<String> names =
                shownPoints.stream().map(point -> plan.describe(point.values())).toList();
        page.choice(POINT_MENU, names, index -> content.accept(shownPoints.get(index)));
    }

    private record Quantile(List<String> point, String scheme, String quantity, double share, double value) {}

    private void distributions() throws IOException {
        Map<List<String>, List<Quantile>> byPoint = CsvFile.read(
                        folder.resolve(ResultFolder.DISTRIBUTIONS),
                        line -> new Quantile(
                                line.leading(plan.sweptKeys().size()),
                                line.text("scheme"),
                                line.text("quantity"),
                                line.number("percent") / 100,
                                line.number("value")))
                .stream()
                .collect(Collectors.groupingBy(Quantile::point));
        if (byPoint.isEmpty()) {
            return;
        }
        page.section("Distributions")
                .text(
                        plan.mode() == Mode.RUN
                                ? "The samples of all drops, pooled."
                                : "The users of the sampled drops, which users.csv lists.");
        atEachPoint(point -> group(byPoint.getOrDefault(point.values(), List.of()), Quantile::quantity)
                .forEach(this::cdf));
    }

    private void cdf(String quantity, List<Quantile> quantiles) {
        Chart chart = new Chart(Metrics.title(quantity) + ", CDF", Metrics.label(quantity), "Cumulative share")
                .rangeY(0, 1)
                .colours(findings.schemes());
        DoubleSummaryStatistics range =
                quantiles.stream().mapToDouble(Quantile::value).summaryStatistics();
        if (Metrics.unit(quantity).equals("ms") && range.getMin() > 0 && range.getMax() > 50 * range.getMin()) {
            chart.logX();
        }
        group(quantiles, Quantile::scheme)
                .forEach((scheme, curve) -> chart.curve(
                        scheme,
                        curve.stream().mapToDouble(Quantile::value).toArray(),
                        curve.stream().mapToDouble(Quantile::share).toArray()));
        page.figure(chart);
    }

    static <K, T> Map<K, List<T>> group(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** A figure that a function of deployment.js draws. */
    private record Drawing(String title, String note, Map<String, Object> data) implements Figure {
        @Override
        public boolean wide() {
            return true;
        }
    }

    private String firstDrop() {
        PointPlan first = plan.points().get(0);
        return "Drop " + first.firstDrop() + (plan.sweptKeys().isEmpty() ? "" : " at " + plan.describe(first.values()));
    }

    private void map() throws IOException {
        if (Files.exists(folder.resolve(ResultFolder.MAP))) {
            Map<String, Object> data =
                    Json.read(folder.resolve(ResultFolder.MAP)).map();
            data.put("kind", "map");
            page.section("Map")
                    .figure(new Drawing(
                            "Cells, clusters and users",
                            firstDrop()
                                    + ". Lines join users to their cells, but for the longest in a large network. The colour is the SINR of an outdoor user when every"
                                    + " cell sends at full power from one antenna, without drawn shadowing or coordination. In a traced layout, grey"
                                    + " squares have no position that a cell reaches.",
                            data));
        }
    }

    private record Turn(List<String> point, String scheme, List<Double> fields) {
        boolean muted() {
            return fields.get(fields.size() - 1) > 0;
        }
    }

    private void timeline() throws IOException {
        List<Turn> turns = CsvFile.read(
                folder.resolve(ResultFolder.TIMELINE),
                line -> new Turn(
                        line.leading(plan.sweptKeys().size()),
                        line.text("scheme"),
                        Stream.of("time_ms", "cell", "user", "muted")
                                .map(line::number)
                                .toList()));
        List<Turn> shown = turns.stream()
                .filter(turn -> turn.point().equals(plan.points().get(0).values()))
                .toList();
        if (shown.isEmpty()) {
            return;
        }
        Map<String, List<Turn>> byScheme = group(shown, Turn::scheme);
        // A scheme that mutes has more to show, so it comes first.
        Set<String> muting =
                shown.stream().filter(Turn::muted).map(Turn::scheme).collect(Collectors.toSet());
        List<String> schemes = byScheme.keySet().stream()
                .sorted(Comparator.comparing(scheme -> !muting.contains(scheme)))
                .toList();
        page.section("Timeline")
                .choice(
                        "Scheme",
                        schemes,
                        index -> page.figure(new Drawing(
                                "Who was served or muted: " + schemes.get(index),
                                firstDrop()
                                        + ": the first measured slots, on the first subband of the first cluster. Each row is a user"
                                        + " whom its cell chose at least once. A muted user was chosen, but the scheme gave it no beam.",
                                ImmutableMap.of(
                                        "kind",
                                        "timeline",
                                        "turns",
                                        Objects.requireNonNull(byScheme.get(schemes.get(index))).stream()
                                                .map(Turn::fields)
                                                .toList()))));
    }

    private void scenario() {
        Manifest manifest = findings.manifest();
        page.section("Scenario")
                .text("Every key as it was used, defaults included. Run with Cobeam " + manifest.version()
                        + " (model version " + plan.modelVersion() + ") in "
                        + String.format(Locale.ROOT, "%.1f s.", manifest.wallTimeS()));
        plan.plugins().forEach(file -> page.text("Uses the plugin " + file + "."));
        plan.inputs().forEach(file -> page.text("Uses " + file.path() + " (SHA-256 " + file.sha256() + ")."));
        DumpSettings style = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.AUTO)
                .setWidth(120)
                .build();
        page.code(new Dump(style).dumpToString(plan.scenario()));
    }
}
