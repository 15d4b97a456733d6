package org.cobeam.scenario.internal.layout.sites;

import java.util.List;
import java.util.Objects;
import org.cobeam.config.spi.table.Table;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A row of the cells file; null stands for an empty field.
 *
 * @param cluster rows with the same text coordinate
 * @param frequency as typed, or an empty text
 * @param frequencyHz null also for a text that is no frequency, such as {@code L1800}
 * @param labels the values of {@link SiteColumns#CARRIER_LABELS}
 */
record ListedCell(
        ListedPlace place,
        @Nullable Double heightM,
        @Nullable Double powerDbm,
        @Nullable Double azimuthDeg,
        @Nullable Double tiltDeg,
        @Nullable Double mechanicalTiltDeg,
        double biasDb,
        String cluster,
        String frequency,
        @Nullable Double frequencyHz,
        List<String> labels)
        implements Listing.Placed {
    static ListedCell of(Table table, TableRow row, ListedPlace place) {
        // With no column all cells coordinate; with one, a cell whose field is empty stands alone.
        String cluster = table.has(SiteColumns.CLUSTER) && !row.has(SiteColumns.CLUSTER)
                ? "alone " + place
                : "name " + Names.fold(row.text(SiteColumns.CLUSTER));
        return new ListedCell(
                place,
                SiteColumns.height(row),
                SiteColumns.optional(row, SiteColumns.POWER, -60, 100),
                SiteColumns.optional(row, SiteColumns.AZIMUTH, -360, 360),
                SiteColumns.optional(row, SiteColumns.TILT, -90, 90),
                SiteColumns.optional(row, SiteColumns.MECHANICAL_TILT, -90, 90),
                Objects.requireNonNullElse(SiteColumns.optional(row, SiteColumns.BIAS, -200, 200), 0.0),
                cluster,
                SiteColumns.text(row, SiteColumns.FREQUENCY),
                frequencyHz(row),
                SiteColumns.CARRIER_LABELS.stream()
                        .map(column -> SiteColumns.text(row, column))
                        .toList());
    }

    /** Carriers lie from 100 MHz to 100 GHz, so the size of a bare number tells its unit. */
    private static @Nullable Double frequencyHz(TableRow row) {
        if (SiteColumns.text(row, SiteColumns.FREQUENCY).isEmpty()) {
            return null;
        }
        try {
            Numeral numeral = row.numeral(SiteColumns.FREQUENCY);
            double size = numeral.value().doubleValue();
            String likely = size < 100 ? "GHz" : size < 1e5 ? "MHz" : size < 1e8 ? "kHz" : "Hz";
            return Quantities.toBase(
                    numeral.suffix().isEmpty() ? new Numeral(numeral.value(), likely) : numeral, Unit.FREQUENCY);
        } catch (InputException onlyALabel) {
            return null;
        }
    }
}
