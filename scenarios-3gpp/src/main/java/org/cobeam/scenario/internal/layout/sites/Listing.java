package org.cobeam.scenario.internal.layout.sites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.ColumnNote;
import org.cobeam.config.spi.table.Table;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/**
 * The selected rows of a cells or users file.
 *
 * @param degrees whether the places are latitudes and longitudes
 * @param metresAssumed whether they are x and y with no unit
 * @param counted what a row's number counts, such as {@code line}
 * @param headings from each column that the file has to its heading
 * @param chosenBy the columns whose values the user has selected one by one
 * @param sentences the start of the file's note
 */
record Listing<T extends Listing.Placed>(
        Path file,
        List<T> rows,
        long rowsRead,
        boolean degrees,
        boolean metresAssumed,
        String counted,
        Map<Column, String> headings,
        Set<Column> chosenBy,
        List<String> sentences) {
    private static final double FURTHEST_M = 200_000;
    private static final int MOST_NAMED = 10;

    /** A row that has a position. */
    interface Placed {
        ListedPlace place();
    }

    /** Reads the rows that meet the table's conditions and lie in the circle, and refuses more than {@code most}. */
    static <T extends Placed> Listing<T> read(
            Path file,
            Table table,
            List<Column> columns,
            boolean degrees,
            @Nullable Circle within,
            int most,
            BiFunction<TableRow, ListedPlace, T> reader) {
        Column east = degrees ? SiteColumns.LONGITUDE : SiteColumns.X;
        Column north = degrees ? SiteColumns.LATITUDE : SiteColumns.Y;
        List<T> rows = new ArrayList<>();
        long[] selected = {0};
        long[] unplaced = {0};
        table.forEachRow(row -> {
            if (within != null
                    && SiteColumns.text(row, east).isEmpty()
                    && SiteColumns.text(row, north).isEmpty()) {
                unplaced[0]++;
                return;
            }
            ListedPlace place = ListedPlace.of(row, degrees);
            if ((within == null || within.contains(place)) && ++selected[0] <= most) {
                rows.add(reader.apply(row, place));
            }
        });
        if (selected[0] > most) {
            throw new InputException(file + ": gives " + selected[0] + " rows, which is too many; choose fewer with"
                    + " layout.select and layout.within. It has the columns " + Names.list(table.headings()));
        }
        List<Column> used = Stream.concat(Stream.of(degrees ? north : east, degrees ? east : north), columns.stream())
                .filter(table::has)
                .toList();
        List<String> sentences = new ArrayList<>(table.describe(used));
        if (unplaced[0] > 0) {
            sentences.add("Left out " + Names.count(unplaced[0], "row") + " with no position");
        }
        return new Listing<>(
                file,
                List.copyOf(rows),
                table.rowsRead(),
                degrees,
                table.unitAssumed(SiteColumns.X) && !degrees,
                table.counted(),
                used.stream().collect(Collectors.toUnmodifiableMap(column -> column, table::heading)),
                used.stream().filter(table::selectsBy).collect(Collectors.toUnmodifiableSet()),
                List.copyOf(sentences));
    }

    /** Returns these rows alone, with a sentence for the note. */
    Listing<T> with(List<T> kept, String sentence) {
        List<String> more =
                Stream.concat(sentences.stream(), Stream.of(sentence)).toList();
        return new Listing<>(file, kept, rowsRead, degrees, metresAssumed, counted, headings, chosenBy, more);
    }

    boolean has(Column column) {
        return headings.containsKey(column);
    }

    String heading(Column column) {
        return Objects.requireNonNull(headings.get(column));
    }

    List<ListedPlace> places() {
        return rows.stream().map(Placed::place).toList();
    }

    /** Returns each row's position in metres. Degrees become metres from the origin. */
    List<Position> positions(ListedPlace origin) {
        List<T> far = new ArrayList<>();
        List<Position> positions = new ArrayList<>();
        rows.forEach(row ->
                row.place().position(degrees, origin, FURTHEST_M).ifPresentOrElse(positions::add, () -> far.add(row)));
        if (!far.isEmpty()) {
            throw new InputException(file + (counted.equals("line") ? ":" : ": " + counted + " ")
                    + far.get(0).place().line() + ": lies more than " + Quantities.format(FURTHEST_M, Unit.LENGTH)
                    + " from the first cell"
                    + (far.size() > 1 ? " (so do " + lines(far.subList(1, far.size())) + ")" : "")
                    + "; are the coordinates swapped or mistyped? layout.within chooses one area");
        }
        return positions;
    }

    /** Names rows by their lines. */
    String lines(List<T> some) {
        return counted
                + (some.size() == 1 ? " " : "s ")
                + some.stream()
                        .limit(MOST_NAMED)
                        .map(row -> Long.toString(row.place().line()))
                        .collect(Collectors.joining(", "))
                + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "");
    }

    /** Returns the file's one note. */
    String note(String rowName, List<String> more) {
        String size = Names.count(rows.size(), rowName)
                + (rows.size() == rowsRead ? "" : " selected from " + rowsRead + " rows");
        return ColumnNote.of(
                file,
                Stream.of(List.of(size), sentences, more).flatMap(List::stream).toList());
    }
}
