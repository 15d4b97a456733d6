package org.cobeam.scenario.internal.layout.sites;

import static org.cobeam.scenario.internal.layout.sites.SiteColumns.AZIMUTH;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.BIAS;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.CARRIER_LABELS;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.CLUSTER;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.FREQUENCY;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.HEIGHT;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.INDOOR;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.LATITUDE;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.LONGITUDE;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.MECHANICAL_TILT;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.POWER;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.TILT;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.X;
import static org.cobeam.scenario.internal.layout.sites.SiteColumns.Y;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.Table;
import org.cobeam.config.spi.table.TableQuery;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/** The cells file of a deployment and its users file, which must give positions in the same way. */
record SiteFiles(Listing<ListedCell> cells, @Nullable Listing<ListedUser> users) {
    /** More than a deployment may have, because rows on other carriers are still among them. */
    private static final int MOST_CELL_ROWS = 100_000;

    private static final int MOST_USERS = 1_000_000;
    private static final List<Column> POSITION = List.of(X, Y, LATITUDE, LONGITUDE);
    private static final List<Column> OF_USERS = List.of(HEIGHT, INDOOR);
    private static final List<Column> OF_CELLS = Stream.concat(
                    Stream.of(HEIGHT, POWER, AZIMUTH, TILT, MECHANICAL_TILT, BIAS, CLUSTER, FREQUENCY),
                    CARRIER_LABELS.stream())
            .toList();

    static SiteFiles read(CsvLayout layout) {
        Path usersFile = layout.users();
        Listing<ListedCell> cells = readCells(layout, false);
        Listing<ListedUser> users = usersFile == null ? null : readUsers(layout, usersFile, cells.degrees());
        HiddenDegrees.refuse(cells, users);
        return new SiteFiles(HiddenDegrees.withDoubt(cells), users);
    }

    private static Listing<ListedCell> readCells(CsvLayout layout, boolean forceDegrees) {
        List<String> headings = layout.headings();
        TableQuery query = new TableQuery(
                Stream.concat(POSITION.stream(), OF_CELLS.stream()).toList(),
                TableQuery.chosenIn(layout.columns()),
                Objects.requireNonNullElse(layout.select(), List.of()),
                layout.sheet(),
                first -> headings == null ? SiteColumns.impliedBy(first) : headings,
                "layout.columns");
        try (Table table = Table.open(layout.cells(), query)) {
            boolean degrees = forceDegrees || inDegrees(table, query, layout.within());
            boolean both = !degrees
                    && layout.within() == null
                    && table.has(LATITUDE)
                    && table.has(LONGITUDE)
                    && !query.chosen().containsKey(X.name());
            List<ListedPlace> inDegrees = new ArrayList<>();
            Listing<ListedCell> cells = Listing.read(
                    layout.cells(), table, OF_CELLS, degrees, layout.within(), MOST_CELL_ROWS, (row, place) -> {
                        if (both) {
                            degreesIfAny(row).ifPresent(inDegrees::add);
                        }
                        return ListedCell.of(table, row, place);
                    });
            requireRows(cells, "cells", layout.within());
            if (inDegrees.size() == cells.rows().size() && HiddenDegrees.disagree(cells.places(), inDegrees)) {
                Listing<ListedCell> again = readCells(layout, true);
                return again.with(again.rows(), "Its x and y are not metres, as the latitudes and longitudes show");
            }
            return cells;
        }
    }

    private static Optional<ListedPlace> degreesIfAny(TableRow row) {
        try {
            return Optional.of(ListedPlace.of(row, true));
        } catch (InputException notNeeded) {
            return Optional.empty();
        }
    }

    /** Where a file has both kinds of position, x and y count, unless the user or a GeoJSON geometry says otherwise. */
    private static boolean inDegrees(Table table, TableQuery query, @Nullable Circle within) {
        boolean metres = table.has(X) && table.has(Y);
        boolean degrees = table.has(LATITUDE) && table.has(LONGITUDE);
        if (!metres && !degrees) {
            throw missing(table, "x and y, or latitude and longitude", query);
        }
        if (within != null) {
            if (within.inDegrees() ? !degrees : !metres) {
                throw missing(table, pair(within.inDegrees()) + ", as layout.within has them", query);
            }
            return within.inDegrees();
        }
        return !metres
                || (degrees
                        && !query.chosen().containsKey(X.name())
                        && (query.chosen().containsKey(LATITUDE.name())
                                || table.heading(LATITUDE)
                                        .equals(LATITUDE.headings().get(0))));
    }

    private static Listing<ListedUser> readUsers(CsvLayout layout, Path file, boolean degrees) {
        TableQuery query = new TableQuery(
                Stream.concat(POSITION.stream(), OF_USERS.stream()).toList(),
                TableQuery.chosenIn(layout.userColumns()),
                List.of(),
                layout.userSheet(),
                first -> List.of(),
                "layout.user_columns");
        try (Table table = Table.open(file, query)) {
            if (!table.has(degrees ? LATITUDE : X) || !table.has(degrees ? LONGITUDE : Y)) {
                throw missing(table, pair(degrees) + ", as the cells file has them", query);
            }
            Listing<ListedUser> users =
                    Listing.read(file, table, OF_USERS, degrees, layout.within(), MOST_USERS, ListedUser::of);
            requireRows(users, "users", layout.within());
            return users;
        }
    }

    private static String pair(boolean degrees) {
        return degrees ? "latitude and longitude" : "x and y";
    }

    private static InputException missing(Table table, String needed, TableQuery query) {
        List<String> lacking = POSITION.stream()
                .filter(column -> !table.has(column))
                .map(Column::name)
                .filter(name -> needed.matches("(.* )?" + name + "\\b.*"))
                .toList();
        return table.error("needs the columns " + needed + ". Missing: " + String.join(", ", lacking) + ". Found: "
                + Names.list(table.headings()) + ". Say which is which, as in " + query.chosenKey() + ": {latitude: "
                + likely(table, "lat") + ", longitude: " + likely(table, "lon|lng") + "}");
    }

    private static String likely(Table table, String part) {
        Pattern pattern = Pattern.compile(part, Pattern.CASE_INSENSITIVE);
        return table.headings().stream()
                .filter(heading -> pattern.matcher(heading).find())
                .findFirst()
                .map(Names::quote)
                .orElse("HEADING");
    }

    private static void requireRows(Listing<?> listing, String what, @Nullable Circle within) {
        if (listing.rows().isEmpty()) {
            throw new InputException(listing.file() + ": lists no " + what
                    + (within == null || listing.rowsRead() == 0
                            ? ""
                            : " inside layout.within; is the centre right, and the radius large enough?"));
        }
    }
}
