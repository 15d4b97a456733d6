package org.cobeam.campaign.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cobeam.campaign.internal.page.Chart;
import org.cobeam.campaign.internal.page.Page;
import org.cobeam.campaign.internal.stats.Estimate;
import org.cobeam.campaign.internal.store.Mode;
import org.cobeam.campaign.internal.store.PointPlan;

/** What each scheme gains, against what it sends over the backhaul. */
final class BackhaulSection {
    private final Findings findings;
    private final Page page;
    private final String cost;
    private final List<String> benefits;

    BackhaulSection(Findings findings, Page page) {
        this.findings = findings;
        this.page = page;
        Mode mode = findings.plan().mode();
        cost = mode == Mode.RUN ? "backhaul_kbps" : "exchange_bits";
        benefits = findings.headlineMetrics().stream()
                .filter(metric -> Metrics.direction(metric) > 0)
                .toList();
    }

    /** Adds the section, unless there is nothing to compare or no scheme sends anything. */
    void add(Consumer<Consumer<PointPlan>> atEachPoint) {
        List<PointPlan> points = findings.plan().points();
        boolean sends = points.stream()
                .anyMatch(point -> point.schemes().stream()
                        .anyMatch(scheme -> findings.value(point, scheme, cost).value() > 0));
        if (!sends || findings.schemes().size() < 2) {
            return;
        }
        page.section("Gain against backhaul")
                .text("The paired gain over the baseline, against what all cells exchange"
                        + (findings.plan().mode() == Mode.RUN ? "." : " for one decision.")
                        + " Up and to the left is better.");
        atEachPoint.accept(point -> benefits.forEach(metric -> chart(List.of(point), metric, "")));
        boolean costVaries = findings.schemes().stream()
                .anyMatch(scheme ->
                        Arrays.stream(costs(points, scheme)).distinct().count() > 1);
        if (costVaries) {
            benefits.forEach(metric -> chart(points, metric, ", all sweep points"));
        }
    }

    private double[] costs(List<PointPlan> points, String scheme) {
        return Series.of(points, point -> findings.value(point, scheme, cost)).values();
    }

    private void chart(List<PointPlan> points, String metric, String scope) {
        Chart chart = new Chart(
                        Metrics.title(metric) + scope,
                        Metrics.label(cost),
                        "Gain over " + points.get(0).baselineLabel() + " (%)")
                .colours(findings.schemes());
        List<String> uncounted = new ArrayList<>();
        for (String scheme : findings.schemes()) {
            Series gains = Series.of(
                    points,
                    point -> scheme.equals(point.baselineLabel())
                            ? new Estimate(0, 0, 0)
                            : findings.gainPercent(point, scheme, metric));
            double[] costs = costs(points, scheme);
            if (gains.defined() && Arrays.stream(costs).anyMatch(Double::isFinite)) {
                chart.points(scheme, costs, gains.values(), gains.ci95());
            } else if (gains.defined()) {
                uncounted.add(scheme);
            }
        }
        page.figure(chart.note(
                uncounted.isEmpty()
                        ? ""
                        : "Not shown, because their exchange is not counted in bits: " + String.join(", ", uncounted)
                                + "."));
    }
}
