package org.cobeam.campaign.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.store.Manifest;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.store.SummaryRow;
import org.cobeam.campaign.spi.statistics.Estimate;

/** Looks up the rows of a complete campaign. */
public final class Findings {
    private static final double LEAST_PERCENT_WARNED_OF = 0.1;

    private final Manifest manifest;
    private final Map<List<?>, SummaryRow> values = new HashMap<>();
    private final Map<List<?>, SummaryRow> differences = new HashMap<>();
    private final List<String> metrics;
    private final List<String> schemes;

    private final List<SummaryRow> summaryRows;
    private final List<SummaryRow> differenceRows;

    private Findings(Manifest manifest, List<SummaryRow> summary, List<SummaryRow> differences) {
        summaryRows = summary;
        differenceRows = differences;
        this.manifest = manifest;
        summary.forEach(row -> values.put(key(row), row));
        differences.forEach(row -> this.differences.put(key(row), row));
        metrics = summary.stream()
                .filter(row -> row.estimate().drops() > 0)
                .map(SummaryRow::metric)
                .distinct()
                .toList();
        schemes = summary.stream().map(SummaryRow::scheme).distinct().toList();
    }

    public static Findings read(Manifest manifest, Path folder) throws IOException {
        List<SummaryRow> summary = SummaryRow.readSummary(manifest, folder);
        return new Findings(manifest, summary, SummaryRow.readDifferences(manifest, folder, summary));
    }

    public List<SummaryRow> summary() {
        return summaryRows;
    }

    public List<SummaryRow> differences() {
        return differenceRows;
    }

    private static List<?> key(SummaryRow row) {
        return List.of(List.copyOf(row.point().values()), row.scheme(), row.metric());
    }

    Manifest manifest() {
        return manifest;
    }

    Plan plan() {
        return manifest.plan();
    }

    /** Returns the labels of all points' schemes, in the order that gives them their colours. */
    List<String> schemes() {
        return schemes;
    }

    /** Returns the metrics that some drop defines. */
    List<String> metrics() {
        return metrics;
    }

    List<String> headlineMetrics() {
        List<String> headline =
                metrics.contains(Metrics.FILE_HEADLINE.get(0)) ? Metrics.FILE_HEADLINE : Metrics.HEADLINE;
        // What a host's own driver measures is what its user came for.
        return Stream.concat(
                        headline.stream().filter(metrics::contains),
                        metrics.stream().filter(metric -> metric.startsWith("driver_")))
                .toList();
    }

    /** Returns the metric whose paired gain is shown. */
    String leadMetric() {
        return headlineMetrics().get(0);
    }

    /** Warns of each scheme whose rounds all came to nothing at some point, since its numbers there are not its own. */
    List<String> fallbackWarnings() {
        return schemes.stream()
                .filter(scheme -> plan().points().stream()
                        .anyMatch(point -> value(point, scheme, "rounds").value() > 0
                                && value(point, scheme, "coordinated_share").value() == 0))
                .map(scheme -> "No decision of " + scheme + " arrived in time"
                        + (plan().points().size() > 1 ? " at some points, where" : ", so")
                        + " its cells formed beams on their own, which for a scheme that needs messages means as max-slnr;"
                        + " see backhaul and coordination.deadline.")
                .toList();
    }

    /** Warns where failed files or starved users pull a metric down, which its number alone would not tell. */
    List<String> lossWarnings() {
        return Stream.of(
                        lossWarning(
                                "files_failed_share",
                                "files lost packets; UPT counts the bits that did arrive, and `rlc: acknowledged` repairs what the link loses"),
                        lossWarning("users_starved_share", "users got nothing; their drops have a geometric mean of 0"))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> lossWarning(String metric, String effect) {
        return summaryRows.stream()
                .filter(row -> row.metric().equals(metric))
                .map(row -> 100 * row.estimate().value())
                .filter(percent -> percent >= LEAST_PERCENT_WARNED_OF)
                .max(Double::compare)
                .map(percent -> String.format(Locale.ROOT, "Up to %.1f %% of %s (%s).", percent, effect, metric));
    }

    /** Returns the first headline metrics in which a scheme can be better or worse. */
    List<String> merits(int most) {
        return headlineMetrics().stream()
                .filter(metric -> Metrics.direction(metric) != 0)
                .limit(most)
                .toList();
    }

    Estimate value(PointPlan point, String scheme, String metric) {
        return find(values, point, scheme, metric);
    }

    Estimate difference(PointPlan point, String scheme, String metric) {
        return find(differences, point, scheme, metric);
    }

    /** Returns the paired difference in percent of the baseline's value; NaN unless that value is positive. */
    Estimate gainPercent(PointPlan point, String scheme, String metric) {
        SummaryRow row = differences.get(List.of(point.values(), scheme, metric));
        return row == null ? Estimate.UNDEFINED : row.gainPercent();
    }

    /** Returns how many drops ran at a point. */
    long drops(PointPlan point) {
        return metrics.stream()
                .mapToLong(metric -> value(point, point.baselineLabel(), metric).drops())
                .max()
                .orElse(0);
    }

    /** Returns the number of drops in words, as a range where points differ. */
    String dropsText() {
        LongSummaryStatistics drops =
                plan().points().stream().mapToLong(this::drops).summaryStatistics();
        return (drops.getMin() == drops.getMax() ? "" : String.format(Locale.ROOT, "%,d to ", drops.getMin()))
                + String.format(Locale.ROOT, drops.getMax() == 1 ? "%d drop" : "%,d drops", drops.getMax());
    }

    private static Estimate find(Map<List<?>, SummaryRow> rows, PointPlan point, String scheme, String metric) {
        SummaryRow row = rows.get(List.of(point.values(), scheme, metric));
        return row == null ? Estimate.UNDEFINED : row.estimate();
    }
}
