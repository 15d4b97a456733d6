package org.cobeam.campaign.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.spi.page.Cell;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.campaign.spi.page.Page;
import org.cobeam.campaign.spi.statistics.Estimate;

/** The schemes side by side at one point: bars of the headline metrics, and a table of all. */
final class ComparisonSection {
    private static final int MOST_BAR_CHARTS = 4;

    private final Findings findings;
    private final Page page;

    ComparisonSection(Findings findings, Page page) {
        this.findings = findings;
        this.page = page;
    }

    void introduce() {
        page.section("Comparison")
                .text("±, brackets and error bars give the 95 % interval over drops."
                        + (findings.schemes().size() < 2
                                ? ""
                                : " Under each value is its difference from the baseline. All schemes meet the same"
                                        + " positions, channels and traffic, so the difference has an interval of its own; it is bold, with an"
                                        + " arrow, where that interval excludes zero."));
        findings.manifest().warnings().forEach(page::warning);
        findings.fallbackWarnings().forEach(page::warning);
        findings.lossWarnings().forEach(page::warning);
    }

    void add(PointPlan point) {
        List<String> headline = findings.headlineMetrics();
        table(point, headline);
        List<String> others = findings.metrics().stream()
                .filter(metric -> !headline.contains(metric)
                        && Metrics.trafficClass(metric).isEmpty())
                .toList();
        if (!others.isEmpty()) {
            page.folded("More metrics (" + others.size() + ")", () -> table(point, others));
        }
        List<String> byClass = findings.metrics().stream()
                .filter(metric -> Metrics.trafficClass(metric).isPresent())
                .filter(metric -> point.schemes().stream()
                        .anyMatch(
                                scheme -> findings.value(point, scheme, metric).drops() > 0))
                .toList();
        Report.group(byClass, metric -> Metrics.trafficClass(metric).orElseThrow())
                .forEach((name, metrics) -> page.folded("Traffic class " + name, () -> table(point, metrics)));
        if (findings.plan().points().size() == 1 && point.schemes().size() > 1) {
            findings.merits(MOST_BAR_CHARTS).forEach(metric -> bars(point, metric));
        }
    }

    private void bars(PointPlan point, String metric) {
        Chart chart = new Chart(Metrics.title(metric), "", Metrics.label(metric)).categories(point.schemes());
        for (String scheme : point.schemes()) {
            Series bar = Series.of(
                    point.schemes(),
                    slot -> slot.equals(scheme) ? findings.value(point, scheme, metric) : Estimate.UNDEFINED);
            chart.bars(scheme, bar.values(), bar.ci95()).ends(bar.lows(), bar.highs());
        }
        page.figure(chart);
    }

    /** Puts the longer of the two lists down the page. */
    private void table(PointPlan point, List<String> metrics) {
        List<String> schemes = point.schemes().stream()
                .map(scheme -> scheme
                        + (point.schemes().size() > 1 && scheme.equals(point.baselineLabel()) ? " (baseline)" : ""))
                .toList();
        List<String> titles = metrics.stream()
                .map(metric -> Metrics.title(metric) + Metrics.bracketedUnit(metric))
                .toList();
        boolean schemesDown = schemes.size() > metrics.size();
        List<String> down = schemesDown ? schemes : titles;
        List<String> across = schemesDown ? titles : schemes;
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < down.size(); i++) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(down.get(i))));
            for (int j = 0; j < across.size(); j++) {
                row.add(cell(point, point.schemes().get(schemesDown ? i : j), metrics.get(schemesDown ? j : i)));
            }
            rows.add(row);
        }
        page.table(
                Stream.concat(Stream.of(schemesDown ? "Scheme" : "Metric"), across.stream())
                        .toList(),
                rows);
    }

    private Cell cell(PointPlan point, String scheme, String metric) {
        Estimate estimate = findings.value(point, scheme, metric);
        Rounded value = Rounded.of(estimate);
        Estimate difference = findings.difference(point, scheme, metric);
        // Nothing to add where there is no difference, or the baseline is zero and it would repeat the value.
        if (Double.isNaN(difference.value()) || difference.value() == 0 || difference.value() == estimate.value()) {
            return new Cell(value.value(), value.interval(), "", Cell.Tone.PLAIN);
        }
        Estimate gain = findings.gainPercent(point, scheme, metric);
        boolean inPercent = Metrics.direction(metric) != 0 && Double.isFinite(gain.value());
        Estimate shown = inPercent ? gain : difference;
        Rounded rounded = Rounded.signed(shown);
        String remark = !inPercent
                ? rounded.toString()
                : shown.hasTooFewDrops() ? rounded.value() + " % " + rounded.interval() : rounded + " %";
        if (!(shown.low() > 0 || shown.high() < 0)) {
            return new Cell(value.value(), value.interval(), remark, Cell.Tone.PLAIN);
        }
        double merit = Metrics.direction(metric) * difference.value();
        return new Cell(
                value.value(),
                value.interval(),
                (difference.value() > 0 ? "▲ " : "▼ ") + remark,
                merit > 0 ? Cell.Tone.GOOD : merit < 0 ? Cell.Tone.BAD : Cell.Tone.STRONG);
    }
}
