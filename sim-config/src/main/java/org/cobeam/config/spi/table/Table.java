package org.cobeam.config.spi.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.config.internal.rows.DelimitedRows;
import org.cobeam.config.internal.rows.HeaderSearch;
import org.cobeam.config.internal.rows.RowFormats;
import org.cobeam.config.internal.rows.Rows;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a user's table: delimited text, a workbook, GeoJSON or a packet capture, packed or not. It takes
 * decimal commas, a title above the header, empty rows, {@code #} comments, and columns in any order.
 */
public final class Table implements AutoCloseable {
    private static final int SNIFFED_ROWS = 200;
    private static final int MOST_MISTAKES = 20;

    private final Path file;
    private final TableQuery query;
    private final Rows rows;
    private final Map<Column, Header.Place> places;
    private final Selection selection;
    private final Deque<Rows.Line> sniffed = new ArrayDeque<>();
    private final Numeral.Mark decimalMark;
    private final Set<Column> assumedUnits = Collections.newSetFromMap(new IdentityHashMap<>());
    private long rowsRead;

    private interface Opener {
        Rows open(HeaderSearch search) throws IOException;
    }

    private Table(Path file, TableQuery query, Header header, Rows rows) {
        this.file = file;
        this.query = query;
        this.rows = rows;
        if (headings().isEmpty()) {
            throw new InputException(file + ": has no header; it needs a line that names its columns, such as "
                    + query.columns().stream().limit(4).map(Column::name).collect(Collectors.joining(", "))
                    + (query.chosenKey().isEmpty() ? "" : "; or list them in the key `headings`"));
        }
        Header.Places found = header.place(headings());
        if (!found.mistakes().isEmpty()) {
            throw new InputException(found.mistakes().stream()
                    .map(mistake -> error(mistake).getMessage())
                    .collect(Collectors.joining("\n")));
        }
        places = found.found();
        selection = new Selection(this, query);
        decimalMark = rows.likelyMark().map(this::inferMark).orElse(Numeral.Mark.POINT);
    }

    /** Opens a file and finds its header. Rows are later read with these same column objects. */
    public static Table open(Path file, Column... columns) {
        return open(file, TableQuery.of(columns));
    }

    public static Table open(Path file, TableQuery query) {
        return open(file, query, search -> RowFormats.open(file, search, query.sheet()));
    }

    /** Takes over a stream of delimited text that supports {@code mark}. */
    public static Table open(Path file, InputStream in, Column... columns) {
        return open(file, TableQuery.of(columns), search -> {
            try {
                return new DelimitedRows(file, TextFiles.decode(file, in), search);
            } catch (IOException | InputException e) {
                in.close();
                throw e;
            }
        });
    }

    private static Table open(Path file, TableQuery query, Opener opener) {
        Header header = new Header(query);
        try {
            Rows rows = opener.open(new HeaderSearch(header::count, query.implied()));
            try {
                return new Table(file, query, header, rows);
            } catch (InputException e) {
                rows.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Takes the decimal mark from the first values of the wanted columns. */
    private Numeral.Mark inferMark(Numeral.Mark likely) {
        Set<Numeral.Mark> seen = new HashSet<>();
        for (Rows.Line line = nextLine(); line != null; line = sniffed.size() < SNIFFED_ROWS ? nextLine() : null) {
            sniffed.add(line);
            TableRow row = new TableRow(this, line);
            places.keySet().forEach(column -> seen.add(Numeral.evidence(row.text(column))));
        }
        seen.remove(Numeral.Mark.UNKNOWN);
        return seen.isEmpty() ? likely : seen.size() == 1 ? seen.iterator().next() : Numeral.Mark.UNKNOWN;
    }

    public List<String> headings() {
        return rows.headings();
    }

    /** Tells whether the file has an optional column. */
    public boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Returns the heading of a column that the file has. */
    public String heading(Column column) {
        return headings().get(indexOf(column));
    }

    /** Tells whether a condition lists the values of this column to keep. */
    public boolean selectsBy(Column column) {
        return selection.names(indexOf(column));
    }

    /** Tells whether a value so far had no unit, so that the column's usual one was assumed. */
    public boolean unitAssumed(Column column) {
        return assumedUnits.contains(column);
    }

    /** Returns the rows read so far, selected or not. */
    public long rowsRead() {
        return rowsRead;
    }

    /** Returns what a row's number counts: a line, row, feature or packet. */
    public String counted() {
        return rows.counted();
    }

    /** Passes each selected row to an action. Whatever mistakes the action throws are listed together at the end. */
    public void forEachRow(Consumer<TableRow> action) {
        forEachRow(action, row -> {});
    }

    /** As {@link #forEachRow(Consumer)}, and passes the rows that the conditions leave out to another action. */
    public void forEachRow(Consumer<TableRow> action, Consumer<TableRow> leftOut) {
        List<String> mistakes = new ArrayList<>();
        TableRow last = null;
        while (mistakes.size() < MOST_MISTAKES) {
            Rows.Line line = sniffed.isEmpty() ? nextLine() : sniffed.remove();
            if (line == null) {
                break;
            }
            rowsRead++;
            TableRow row = new TableRow(this, line);
            try {
                row.checkWidth(headings().size());
                last = selection.keeps(row) ? row : null;
                (last == null ? leftOut : action).accept(row);
            } catch (InputException e) {
                mistakes.add(e.getMessage());
            }
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(
                    String.join("\n", mistakes) + (mistakes.size() == MOST_MISTAKES ? "\nthere may be more" : ""));
        }
        if (last != null) {
            last.checkNotTotals();
        }
        selection.checkSomeKept();
    }

    /** Returns the next row that holds anything but the headings again, or null at the end. */
    private Rows.@Nullable Line nextLine() {
        try {
            Rows.Line line = rows.next();
            while (line != null
                    && (line.fields().stream().allMatch(String::isEmpty)
                            || line.fields().equals(headings()))) {
                line = rows.next();
            }
            return line;
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** Says in sentences, once the rows are read, which of these columns were used as what, and which were not. */
    public List<String> describe(List<Column> used) {
        return Stream.concat(ColumnNote.sentences(this, used, selection).stream(), rows.remarks().stream())
                .toList();
    }

    /** Makes an error at the header. */
    public InputException error(String cause) {
        return errorAt(rows.headerNumber(), cause);
    }

    InputException errorAt(long number, String cause) {
        String place = number == 0 ? "" : counted().equals("line") ? ":" + number : ": " + counted() + " " + number;
        return new InputException(file + place + ": " + cause);
    }

    /** Returns the end of a message about a number that needs a unit. */
    public String unitAdvice(Column column) {
        return query.chosenKey().isEmpty()
                ? ""
                : " (put it in the heading, or write " + query.chosenKey() + ": {" + column.name() + ": "
                        + heading(column) + " in UNIT})";
    }

    int indexOf(Column column) {
        Header.Place place = places.get(column);
        return place == null ? -1 : place.index();
    }

    String symbolOf(Column column) {
        return Objects.requireNonNull(places.get(column)).symbol();
    }

    void assumedUnit(Column column) {
        assumedUnits.add(column);
    }

    Numeral.Mark decimalMark() {
        return decimalMark;
    }

    @Override
    public void close() {
        try {
            rows.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}
