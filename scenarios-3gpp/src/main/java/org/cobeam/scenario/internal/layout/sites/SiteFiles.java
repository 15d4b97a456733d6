package org.cobeam.scenario.internal.layout.sites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.Table;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Reads the cells file of a deployment and then its users file, which must give positions in the same way. */
final class SiteFiles {
    private static final Column X = Column.optional("x", "east", "easting").in(Unit.LENGTH, "m");
    private static final Column Y = Column.optional("y", "north", "northing").in(Unit.LENGTH, "m");
    private static final Column LATITUDE = Column.optional("latitude", "lat").in(Unit.ANGLE, "deg");
    private static final Column LONGITUDE =
            Column.optional("longitude", "lon", "long", "lng").in(Unit.ANGLE, "deg");
    private static final Column HEIGHT =
            Column.optional("height", "antenna_height", "z").in(Unit.LENGTH, "m");
    private static final Column POWER =
            Column.optional("power", "tx_power", "transmit_power").in(Unit.POWER);
    private static final Column AZIMUTH = Column.optional("azimuth", "bearing").in(Unit.ANGLE, "deg");
    private static final Column BIAS = Column.optional("bias").in(Unit.DECIBELS, "dB");
    private static final Column CLUSTER = Column.optional("cluster", "cluster_id");
    private static final Column INDOOR = Column.optional("indoor");

    private static final Map<String, Boolean> YES_OR_NO =
            Map.of("yes", true, "true", true, "1", true, "no", false, "false", false, "0", false);
    private static final int MOST_CELLS = 4000;
    private static final int MOST_USERS = 1_000_000;
    private static final double FURTHEST_M = 200_000;

    private boolean geographic;
    private @Nullable LocalPlane plane;
    private @Nullable Position first;

    /** A row of the cells file; null stands for an empty field. */
    record ListedCell(
            Position position,
            @Nullable Double heightM,
            @Nullable Double powerDbm,
            @Nullable Double azimuthDeg,
            double biasDb,
            int cluster) {}

    /** A row of the users file; null stands for an empty field. */
    record ListedUser(
            Position position,
            @Nullable Double heightM,
            @Nullable Boolean indoor) {}

    List<ListedCell> readCells(Path file) {
        try (Table table = Table.open(file, X, Y, LATITUDE, LONGITUDE, HEIGHT, POWER, AZIMUTH, BIAS, CLUSTER)) {
            geographic = !(table.has(X) && table.has(Y));
            if (geographic && !(table.has(LATITUDE) && table.has(LONGITUDE))) {
                throw new InputException(file + ": needs the columns x and y, or latitude and longitude");
            }
            Map<String, Integer> clusters = new HashMap<>();
            return rows(file, table, "cells", MOST_CELLS, row -> {
                // With no column all cells coordinate; with one, a cell whose field is empty stands alone.
                String cluster = table.has(CLUSTER) && !row.has(CLUSTER)
                        ? "line " + row.line()
                        : "name " + Names.fold(row.text(CLUSTER));
                return new ListedCell(
                        position(row),
                        height(row),
                        optional(row, POWER, -60, 100),
                        optional(row, AZIMUTH, -360, 360),
                        row.has(BIAS) ? bounded(row, BIAS, -200, 200) : 0,
                        clusters.computeIfAbsent(cluster, unseen -> clusters.size()));
            });
        }
    }

    List<ListedUser> readUsers(Path file) {
        try (Table table = Table.open(file, X, Y, LATITUDE, LONGITUDE, HEIGHT, INDOOR)) {
            if (!table.has(geographic ? LATITUDE : X) || !table.has(geographic ? LONGITUDE : Y)) {
                throw new InputException(file + ": needs the columns "
                        + (geographic ? "latitude and longitude" : "x and y") + ", as the cells file has them");
            }
            return rows(
                    file, table, "users", MOST_USERS, row -> new ListedUser(position(row), height(row), indoor(row)));
        }
    }

    private static <T> List<T> rows(Path file, Table table, String what, int most, Function<Table.Row, T> read) {
        List<T> rows = new ArrayList<>();
        table.forEachRow(row -> {
            if (rows.size() <= most) {
                rows.add(read.apply(row));
            }
        });
        if (rows.isEmpty() || rows.size() > most) {
            throw new InputException(file + ": lists " + (rows.isEmpty() ? "no " : "more than " + most + " ") + what);
        }
        return rows;
    }

    private Position position(Table.Row row) {
        return (geographic ? projected(row) : inMetres(row))
                .orElseThrow(() -> row.error("lies more than " + Quantities.format(FURTHEST_M, Unit.LENGTH)
                        + " from the first cell; are the coordinates swapped or mistyped?"));
    }

    private Optional<Position> projected(Table.Row row) {
        double latitudeDeg = bounded(row, LATITUDE, -90, 90);
        double longitudeDeg = bounded(row, LONGITUDE, -180, 360);
        if (plane == null) {
            plane = new LocalPlane(latitudeDeg, longitudeDeg);
        }
        return plane.project(latitudeDeg, longitudeDeg, FURTHEST_M);
    }

    private Optional<Position> inMetres(Table.Row row) {
        Position place = new Position(bounded(row, X, -1e8, 1e8), bounded(row, Y, -1e8, 1e8));
        if (first == null) {
            first = place;
        }
        return first.distanceM(place) <= FURTHEST_M ? Optional.of(place) : Optional.empty();
    }

    private static @Nullable Double height(Table.Row row) {
        return optional(row, HEIGHT, 0.1, 1000);
    }

    private static @Nullable Boolean indoor(Table.Row row) {
        Boolean indoor = YES_OR_NO.get(row.text(INDOOR).toLowerCase(Locale.ROOT));
        if (indoor == null && row.has(INDOOR)) {
            throw row.error("indoor: " + Names.quote(row.text(INDOOR)) + " must be yes or no");
        }
        return indoor;
    }

    private static @Nullable Double optional(Table.Row row, Column column, double min, double max) {
        return row.has(column) ? bounded(row, column, min, max) : null;
    }

    private static double bounded(Table.Row row, Column column, double min, double max) {
        double value = row.number(column);
        if (value < min || value > max) {
            throw row.error(column.name() + ": " + Names.quote(row.text(column)) + " must be from "
                    + Quantities.format(min, column.unit()) + " to " + Quantities.format(max, column.unit()));
        }
        return value;
    }
}
