package org.cobeam.campaign.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cobeam.campaign.internal.statistics.Comparison;
import org.cobeam.campaign.internal.statistics.Gain;
import org.cobeam.campaign.internal.statistics.Range;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.core.InputException;

/**
 * One line of summary.csv or differences.csv.
 *
 * @param point the values of the swept keys, in the order of the keys
 * @param gainPercent undefined in summary.csv
 */
public record SummaryRow(
        Map<String, String> point, String scheme, String metric, Estimate estimate, Estimate gainPercent) {
    /** Reads summary.csv; an unfinished campaign has no rows. */
    public static List<SummaryRow> readSummary(Manifest manifest, Path folder) throws IOException {
        return read(
                manifest,
                folder.resolve(ResultFolder.SUMMARY),
                (row, line) -> row.with(Range.of(row.metric).limit(row.estimate), Estimate.UNDEFINED));
    }

    /** Reads differences.csv. Format 1 has no gains, but its half-widths, with those of the summary, imply them. */
    public static List<SummaryRow> readDifferences(Manifest manifest, Path folder, List<SummaryRow> summary)
            throws IOException {
        Map<List<?>, Estimate> values = new HashMap<>();
        summary.forEach(row -> values.put(List.of(row.point, row.scheme, row.metric), row.estimate));
        return read(manifest, folder.resolve(ResultFolder.DIFFERENCES), (row, line) -> {
            Function<String, Estimate> value =
                    scheme -> values.getOrDefault(List.of(row.point, scheme, row.metric), Estimate.UNDEFINED);
            Estimate gain = line.has("gain_pct")
                    ? Estimate.between(
                            line.number("gain_pct"),
                            line.number("gain_low_pct"),
                            line.number("gain_high_pct"),
                            row.estimate.drops())
                    : Gain.ofMeans(value.apply(row.scheme), value.apply(line.text("baseline")), row.estimate);
            Comparison limited = new Comparison(row.estimate, gain).limitedFor(row.metric);
            return row.with(limited.difference(), limited.gainPercent());
        });
    }

    private static List<SummaryRow> read(
            Manifest manifest, Path file, BiFunction<SummaryRow, CsvFile.Line, SummaryRow> finish) throws IOException {
        Plan plan = manifest.plan();
        if (!manifest.complete()) {
            return List.of();
        }
        if (!Files.exists(file)) {
            throw new InputException(file + " is missing; run the campaign again, or `cobeam merge`, to write it");
        }
        return CsvFile.read(file, line -> {
            // Format 1 has no ends; the half-width gives them.
            Estimate estimate = new Estimate(line.number("mean"), line.number("ci95"), (long) line.number("drops"));
            SummaryRow row = new SummaryRow(
                    plan.byKey(line.leading(plan.sweptKeys().size())),
                    line.text("scheme"),
                    line.text("metric"),
                    line.has("low") ? estimate.withEnds(line.number("low"), line.number("high")) : estimate,
                    Estimate.UNDEFINED);
            return finish.apply(row, line);
        });
    }

    private SummaryRow with(Estimate newEstimate, Estimate newGainPercent) {
        return new SummaryRow(point, scheme, metric, newEstimate, newGainPercent);
    }
}
