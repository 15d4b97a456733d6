package org.cobeam.campaign.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.core.InputException;

/**
 * One line of summary.csv or differences.csv.
 *
 * @param point the values of the swept keys, in the order of the keys
 */
public record SummaryRow(Map<String, String> point, String scheme, String metric, Estimate estimate) {
    /** Reads a file of a folder; an unfinished campaign has no rows. */
    public static List<SummaryRow> read(Manifest manifest, Path file) throws IOException {
        Plan plan = manifest.plan();
        if (!manifest.complete()) {
            return List.of();
        }
        if (!Files.exists(file)) {
            throw new InputException(file + " is missing; run the campaign again, or `cobeam merge`, to write it");
        }
        return CsvFile.read(
                file,
                line -> new SummaryRow(
                        plan.byKey(line.leading(plan.sweptKeys().size())),
                        line.text("scheme"),
                        line.text("metric"),
                        new Estimate(line.number("mean"), line.number("ci95"), (long) line.number("drops"))));
    }
}
