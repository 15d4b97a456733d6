package org.cobeam.scenario.internal.layout.sites;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The columns of site lists, under the headings that operators, regulators and GIS tools give them. */
final class SiteColumns {
    static final Column X = Column.optional("x", "east", "easting").in(Unit.LENGTH, "m");
    static final Column Y = Column.optional("y", "north", "northing").in(Unit.LENGTH, "m");
    static final Column LATITUDE = Column.optional("geometry latitude", "latitude", "lat")
            .called("latitude")
            .in(Unit.ANGLE, "deg");
    static final Column LONGITUDE = Column.optional("geometry longitude", "longitude", "lon", "long", "lng")
            .called("longitude")
            .in(Unit.ANGLE, "deg");
    static final Column HEIGHT = Column.optional(
                    "antenna_height",
                    "height",
                    "z",
                    "antenna_ht",
                    "ant_height",
                    "ant_ht",
                    "tx_ant_height",
                    "tx_ant_ht",
                    "tower_height",
                    "tower_ht",
                    "mast_height")
            .called("height")
            .in(Unit.LENGTH, "m");
    static final Column POWER =
            Column.optional("power", "tx_power", "transmit_power").in(Unit.POWER);
    static final Column AZIMUTH = Column.optional(
                    "azimuth",
                    "bearing",
                    "antenna_azimuth",
                    "ant_azimuth",
                    "tx_ant_azimuth",
                    "tx_ant_azim",
                    "azi",
                    "az")
            .in(Unit.ANGLE, "deg");
    static final Column TILT = Column.optional(
                    "electrical_tilt", "electrical_downtilt", "elec_tilt", "e_tilt", "tilt", "downtilt", "antenna_tilt")
            .called("tilt")
            .in(Unit.ANGLE, "deg")
            .lenient();
    static final Column MECHANICAL_TILT = Column.optional(
                    "mechanical_tilt", "mechanical_downtilt", "mech_tilt", "m_tilt")
            .in(Unit.ANGLE, "deg")
            .lenient();
    static final Column BIAS = Column.optional("bias").in(Unit.DECIBELS, "dB");
    static final Column CLUSTER = Column.optional("cluster", "cluster_id");
    static final Column INDOOR = Column.optional("indoor");

    static final Column FREQUENCY = Column.optional(
                    "dl_frequency",
                    "dl_freq",
                    "tx_frequency",
                    "transmit_freq",
                    "frequency",
                    "freq",
                    "carrier_frequency",
                    "centre_frequency",
                    "center_frequency")
            .called("frequency")
            .in(Unit.FREQUENCY)
            .lenient();
    static final Column CHANNEL = Column.optional(
                    "earfcn_dl", "dl_earfcn", "earfcn", "nr_arfcn_dl", "nr_arfcn", "arfcn_dl", "arfcn", "uarfcn")
            .called("channel")
            .lenient();
    static final Column BAND = Column.optional("band", "lte_band", "nr_band", "freq_band", "frequency_band", "carrier")
            .in(Unit.FREQUENCY)
            .lenient();
    static final Column TECHNOLOGY =
            Column.optional("technology", "radio", "rat", "tech", "transtype").lenient();
    static final Column OPERATOR = Column.optional(
                    "operator", "operator_name", "mnc", "net", "licensee", "licensee_name")
            .lenient();

    /** The columns whose values tell carriers apart, but give no frequency. */
    static final List<Column> CARRIER_LABELS = List.of(CHANNEL, BAND, TECHNOLOGY, OPERATOR);

    private static final List<String> OPENCELLID =
            List.of("radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal"
                    .split(",", -1));
    private static final Set<String> RADIOS = Set.of("GSM", "UMTS", "CDMA", "LTE", "NR", "NBIOT");
    private static final Set<String> NO_VALUE = Set.of("", "-", "na", "n/a", "#n/a", "null");

    private SiteColumns() {}

    /** OpenCelliD's files for single countries come without the header of its full export. */
    static List<String> impliedBy(List<String> firstRow) {
        return firstRow.size() >= OPENCELLID.size()
                        && firstRow.stream().skip(OPENCELLID.size()).allMatch(String::isEmpty)
                        && RADIOS.contains(firstRow.get(0).toUpperCase(Locale.ROOT))
                        && firstRow.get(1).matches("\\d{1,3}(\\.0)?")
                ? OPENCELLID
                : List.of();
    }

    /** Returns a value as typed, or an empty text for one that says that it is unknown. */
    static String text(TableRow row, Column column) {
        return NO_VALUE.contains(row.text(column).toLowerCase(Locale.ROOT)) ? "" : row.text(column);
    }

    static @Nullable Double height(TableRow row) {
        return optional(row, HEIGHT, 0.1, 1000);
    }

    static @Nullable Double optional(TableRow row, Column column, double min, double max) {
        return text(row, column).isEmpty() ? null : bounded(row, column, row.number(column), min, max);
    }

    static double bounded(TableRow row, Column column, double value, double min, double max) {
        if (value < min || value > max) {
            throw row.error(column.name() + ": " + Names.quote(row.text(column)) + " must be from "
                    + Quantities.format(min, column.unit()) + " to " + Quantities.format(max, column.unit()));
        }
        return value;
    }
}
