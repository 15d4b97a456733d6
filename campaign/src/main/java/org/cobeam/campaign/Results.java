package org.cobeam.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cobeam.campaign.internal.report.Findings;
import org.cobeam.campaign.internal.report.Report;
import org.cobeam.campaign.internal.report.TextTable;
import org.cobeam.campaign.internal.store.Manifest;
import org.cobeam.campaign.internal.store.SummaryRow;
import org.cobeam.campaign.spi.FileErrors;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** The summary of a campaign, as its folder's summary.csv and differences.csv give it. */
public final class Results {
    private final @Nullable Path folder;
    private final Manifest manifest;
    private final Findings findings;
    private final List<Row> summary;
    private final List<Row> differences;

    /**
     * One metric of one scheme at one sweep point.
     *
     * @param point the values of the swept keys, in the order of the keys
     * @param scheme the scheme's label
     * @param metric the name, which carries the unit
     * @param mean the mean over drops, or a percentile of their pooled samples; NaN if no drop defines it
     * @param ci95 the half-width of a symmetric 95 % interval; NaN with fewer than two drops. A percentile's true
     *     interval is lopsided and narrower: see {@link #interval}
     * @param drops how many drops define the metric
     */
    public record Row(Map<String, String> point, String scheme, String metric, double mean, double ci95, long drops) {}

    /**
     * A result with the ends of its 95 % interval.
     *
     * @param value NaN if it is not defined
     * @param low NaN, as is {@code high}, if the drops are too few for an interval
     */
    public record Interval(double value, double low, double high) {}

    /** Reads a folder; {@code kept} is false for a scratch folder that is about to be deleted. */
    Results(Path folder, boolean kept) throws IOException {
        this.folder = kept ? folder : null;
        manifest = Manifest.read(folder);
        findings = Findings.read(manifest, folder);
        summary = findings.summary().stream().map(Results::row).toList();
        differences = findings.differences().stream().map(Results::row).toList();
    }

    private static Row row(SummaryRow row) {
        return new Row(
                row.point(),
                row.scheme(),
                row.metric(),
                row.estimate().value(),
                row.estimate().ci95(),
                row.estimate().drops());
    }

    /**
     * Reads a result folder. It needs neither the scenario file nor its plugins.
     *
     * @throws InputException if it is not a result folder, is damaged, or has a later format
     */
    public static Results open(Path folder) {
        try {
            return new Results(folder, true);
        } catch (IOException e) {
            throw FileErrors.explain("cannot read " + folder, e);
        }
    }

    /** Returns where the files are; empty if the campaign was given no folder. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Returns false for a shard that is not yet merged, or an interrupted campaign. Those have no rows. */
    public boolean complete() {
        return manifest.complete();
    }

    /** Returns what the campaign warned of, such as a model outside its range or queues that keep growing. */
    public List<String> warnings() {
        return manifest.warnings();
    }

    /** Returns the keys that the scenario sweeps. */
    public List<String> sweptKeys() {
        return manifest.plan().sweptKeys();
    }

    /** Returns every metric of every scheme at every point. */
    public List<Row> summary() {
        return summary;
    }

    /** Returns each other scheme's value less the baseline's, with the interval of the paired difference. */
    public List<Row> differences() {
        return differences;
    }

    /**
     * Returns one row of the summary.
     *
     * @param sweptValues one value for each swept key, spelt as in summary.csv
     * @throws InputException if there is no such row
     */
    public Row get(String scheme, String metric, String... sweptValues) {
        return row(find(findings.summary(), scheme, metric, sweptValues));
    }

    /** Returns a metric's value with the ends of its interval. It takes and throws what {@link #get} does. */
    public Interval interval(String scheme, String metric, String... sweptValues) {
        return ends(find(findings.summary(), scheme, metric, sweptValues).estimate());
    }

    /** Returns a scheme's value less the baseline's, paired by drop. It takes and throws what {@link #get} does. */
    public Interval difference(String scheme, String metric, String... sweptValues) {
        return ends(compared(scheme, metric, sweptValues).estimate());
    }

    /**
     * Returns a scheme's gain over the baseline in percent; NaN for a metric in dB, and unless the baseline's value is
     * positive. It takes and throws what {@link #get} does.
     */
    public Interval gainPercent(String scheme, String metric, String... sweptValues) {
        return ends(compared(scheme, metric, sweptValues).gainPercent());
    }

    private static Interval ends(Estimate estimate) {
        return new Interval(estimate.value(), estimate.low(), estimate.high());
    }

    private SummaryRow compared(String scheme, String metric, String... sweptValues) {
        Map<String, String> point = get(scheme, metric, sweptValues).point();
        if (findings.differences().stream()
                .noneMatch(row -> row.point().equals(point) && row.scheme().equals(scheme))) {
            throw new InputException(Names.quote(scheme) + " is the baseline; compare another scheme with it");
        }
        return find(findings.differences(), scheme, metric, sweptValues);
    }

    private static SummaryRow find(List<SummaryRow> all, String scheme, String metric, String... sweptValues) {
        List<SummaryRow> rows = having(
                "point",
                String.join(", ", sweptValues),
                all,
                row -> String.join(", ", row.point().values()));
        return having("metric", metric, having("scheme", scheme, rows, SummaryRow::scheme), SummaryRow::metric)
                .get(0);
    }

    private static List<SummaryRow> having(
            String what, String wanted, List<SummaryRow> rows, Function<SummaryRow, String> part) {
        List<SummaryRow> found =
                rows.stream().filter(row -> part.apply(row).equals(wanted)).toList();
        if (found.isEmpty()) {
            throw new InputException("the results have no " + what + " " + Names.quote(wanted) + "; "
                    + Names.hint(wanted, rows.stream().map(part).distinct().toList()));
        }
        return found;
    }

    /** Returns the main metrics as lines of text for a terminal; empty if the results are not complete. */
    public String table() {
        return complete() ? TextTable.of(findings) : "";
    }

    /**
     * Writes report.html anew from the folder's files, and returns its path.
     *
     * @throws InputException if the results are not complete, or have no folder
     */
    public Path writeReport() {
        if (folder == null) {
            throw new InputException("these results have no folder; give the campaign one with out(...)");
        }
        if (!complete()) {
            throw new InputException(
                    folder + " holds an unfinished campaign; run its command again, or `cobeam merge` its shards");
        }
        try {
            return Report.write(findings, folder);
        } catch (IOException e) {
            throw FileErrors.explain("cannot write the report in " + folder, e);
        }
    }
}
