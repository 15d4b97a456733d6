package org.cobeam.campaign.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.campaign.spi.page.Page;
import org.cobeam.campaign.spi.statistics.Estimate;

/** Curves of the metrics over each swept key, with the other swept keys held still. */
final class SweepSection {
    private static final int MOST_UNFOLDED = 3;

    private final Findings findings;
    private final Plan plan;
    private final Page page;

    /** The points along one axis. */
    private record Slice(String name, SweepAxis axis, List<PointPlan> points) {}

    SweepSection(Findings findings, Page page) {
        this.findings = findings;
        this.plan = findings.plan();
        this.page = page;
    }

    void add() {
        if (plan.points().size() < 2) {
            return;
        }
        List<Slice> slices = slices();
        page.section("Sweep")
                .text("Error bars give the 95 % interval over drops. Click a name in a legend to hide it.");
        page.choice("Curves over", slices.stream().map(Slice::name).toList(), index -> add(slices.get(index)));
    }

    private List<Slice> slices() {
        List<Slice> slices = new ArrayList<>();
        for (String key : plan.sweptKeys()) {
            int column = plan.sweptKeys().indexOf(key);
            Report.group(plan.points(), point -> plan.describe(point.values(), other -> !other.equals(key)))
                    .forEach((held, points) -> {
                        if (points.size() > 1) {
                            SweepAxis axis = SweepAxis.of(
                                    key,
                                    points.stream()
                                            .map(point -> point.values().get(column))
                                            .toList());
                            slices.add(new Slice(held.isEmpty() ? key : key + ", at " + held, axis, points));
                        }
                    });
        }
        // The longest curves say most, so they come first.
        slices.sort(Comparator.comparingInt(slice -> -slice.points().size()));
        if (slices.isEmpty()) {
            // A list of points in which no key varies alone.
            List<String> names = plan.points().stream()
                    .map(point -> String.join(", ", point.values()))
                    .toList();
            slices.add(new Slice(
                    "all points", new SweepAxis(String.join(", ", plan.sweptKeys()), names, List.of()), plan.points()));
        }
        return slices.stream().limit(Report.MOST_OPTIONS).toList();
    }

    private void add(Slice slice) {
        List<String> shown = findings.merits(MOST_UNFOLDED);
        for (String metric : shown) {
            metric(slice, metric);
            if (metric.equals(findings.leadMetric())) {
                chart(
                        slice,
                        Metrics.title(metric) + ": paired gain over "
                                + slice.points().get(0).baselineLabel(),
                        "Gain (%)",
                        (point, scheme) -> findings.gainPercent(point, scheme, metric));
            }
        }
        List<String> others = findings.metrics().stream()
                .filter(metric -> !shown.contains(metric))
                .toList();
        if (!others.isEmpty()) {
            page.folded("More curves (" + others.size() + ")", () -> others.forEach(metric -> metric(slice, metric)));
        }
    }

    private void metric(Slice slice, String metric) {
        chart(
                slice,
                Metrics.title(metric),
                Metrics.label(metric),
                (point, scheme) -> findings.value(point, scheme, metric));
    }

    private void chart(Slice slice, String title, String yLabel, BiFunction<PointPlan, String, Estimate> estimate) {
        List<Double> positions = slice.axis().positions();
        Chart chart = new Chart(title, slice.axis().label(), yLabel).colours(findings.schemes());
        List<Integer> order = IntStream.range(0, slice.points().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> positions.isEmpty() ? i : positions.get(i)))
                .toList();
        if (positions.isEmpty()) {
            chart.categories(slice.axis().names());
        } else if (Collections.min(positions) > 0 && Collections.max(positions) >= 100 * Collections.min(positions)) {
            chart.logX();
        }
        for (String scheme : findings.schemes()) {
            Series series = Series.of(order, i -> estimate.apply(slice.points().get(i), scheme));
            if (series.defined() && positions.isEmpty()) {
                chart.bars(scheme, series.values(), series.ci95()).ends(series.lows(), series.highs());
            } else if (series.defined()) {
                chart.line(scheme, order.stream().mapToDouble(positions::get).toArray(), series.values(), series.ci95())
                        .ends(series.lows(), series.highs());
            }
        }
        if (!chart.isEmpty()) {
            page.figure(chart);
        }
    }
}
