package org.cobeam.campaign.internal.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.spi.Mode;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.campaign.spi.page.Page;
import org.cobeam.campaign.spi.statistics.Estimate;

/** What each scheme gains, against what it sends over the backhaul. */
final class BackhaulSection {
    private static final double LOG_AXIS_RATIO = 20;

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
    void add() {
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
        // Points that differ only in how the schemes are set up trace out one curve.
        Map<String, List<PointPlan>> groups = Report.group(
                points,
                point -> findings.plan()
                        .describe(
                                point.values(), key -> !key.startsWith("schemes") && !key.startsWith("coordination")));
        List<String> names = groups.keySet().stream().limit(Report.MOST_OPTIONS).toList();
        List<List<PointPlan>> curves = List.copyOf(groups.values());
        page.choice(Report.POINT_MENU, names, index -> benefits.forEach(metric -> chart(curves.get(index), metric)));
    }

    private void chart(List<PointPlan> points, String metric) {
        Chart chart = new Chart(
                        Metrics.title(metric) + " against backhaul",
                        Metrics.label(cost),
                        "Gain over " + points.get(0).baselineLabel() + " (%)")
                .colours(findings.schemes());
        DoubleSummaryStatistics sent = new DoubleSummaryStatistics();
        for (String scheme : findings.schemes()) {
            ToDoubleFunction<PointPlan> costAt =
                    point -> findings.value(point, scheme, cost).value();
            List<PointPlan> curve = points.stream()
                    .filter(point -> Double.isFinite(costAt.applyAsDouble(point)))
                    .sorted(Comparator.comparingDouble(costAt))
                    .toList();
            Series gains = Series.of(
                    curve,
                    point -> scheme.equals(point.baselineLabel())
                            ? new Estimate(0, 0, 0)
                            : findings.gainPercent(point, scheme, metric));
            double[] costs = curve.stream().mapToDouble(costAt).toArray();
            Arrays.stream(costs).filter(amount -> amount > 0).forEach(sent);
            if (gains.defined() && costs[0] < costs[costs.length - 1]) {
                chart.line(scheme, costs, gains.values(), gains.ci95()).ends(gains.lows(), gains.highs());
            } else if (gains.defined()) {
                chart.points(scheme, costs, gains.values(), gains.ci95()).ends(gains.lows(), gains.highs());
            }
        }
        page.figure(sent.getMax() > LOG_AXIS_RATIO * sent.getMin() ? chart.logX() : chart);
    }
}
