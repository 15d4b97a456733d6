package org.cobeam.config.spi.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.config.spi.text.TextFiles;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a user's table. It takes commas, semicolons, tabs or spaces, decimal commas, a title above the
 * header, empty rows, {@code #} comments, and columns in any order; columns that were not asked for are passed over.
 */
public final class Table implements AutoCloseable {
    private static final int SNIFFED_CHARS = 1 << 16;
    private static final int MOST_MISTAKES = 20;
    private static final Set<String> TOTALS =
            Set.of("total", "total:", "totals", "grandtotal", "sum", "average", "mean");

    private final Path file;
    private final Header header;
    private final Numeral.Mark decimalMark;
    private final IdentityHashMap<Column, Place> places = new IdentityHashMap<>();
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    private record Place(int index, String unitSymbol) {}

    private Table(Path file, BufferedReader reader, List<Column> columns) throws IOException {
        this.file = file;
        List<String> lines = firstLines(reader);
        header = Header.find(file, lines, columns);
        List<String> mistakes = header.mistakes(columns);
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes.stream()
                    .map(mistake -> file + ":" + header.line() + ": " + mistake)
                    .collect(Collectors.joining("\n")));
        }
        for (Column column : columns) {
            for (int index : header.positions(column)) {
                String suffix =
                        Objects.requireNonNull(column.suffixIn(header.headings().get(index)));
                places.put(column, new Place(index, suffix.isEmpty() ? column.bareUnit() : suffix));
            }
        }
        decimalMark = header.decimalMark(lines, columns);
        for (int i = 0; i < header.line(); i++) {
            reader.readLine();
        }
        parser = Header.format(header.delimiter()).parse(reader);
        records = parser.iterator();
    }

    /** Opens a file and finds its header. Rows are later read with these same column objects. */
    public static Table open(Path file, Column... columns) {
        return open(file, TextFiles.openBytes(file), columns);
    }

    /** Takes over a stream that supports {@code mark}. */
    public static Table open(Path file, InputStream in, Column... columns) {
        try {
            try {
                return new Table(file, TextFiles.decode(file, in), List.of(columns));
            } catch (IOException | InputException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static List<String> firstLines(BufferedReader reader) throws IOException {
        reader.mark(SNIFFED_CHARS + 1);
        StringBuilder head = new StringBuilder();
        for (int c = reader.read(); c >= 0 && head.length() < SNIFFED_CHARS; c = reader.read()) {
            head.append((char) c);
        }
        reader.reset();
        return head.toString().lines().toList();
    }

    /** Tells whether the file has an optional column. */
    public boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Passes each row to an action. Whatever mistakes the action throws are listed together at the end. */
    public void forEachRow(Consumer<Row> action) {
        List<String> mistakes = new ArrayList<>();
        Row last = null;
        for (Row row = nextRow(); row != null && mistakes.size() < MOST_MISTAKES; row = nextRow()) {
            last = row;
            try {
                row.checkWidth();
                action.accept(row);
            } catch (InputException e) {
                mistakes.add(e.getMessage());
            }
        }
        if (mistakes.isEmpty() && last != null && TOTALS.contains(Names.fold(last.fields.get(0)))) {
            throw last.error("this looks like a spreadsheet's row of totals; remove it, or give it another name");
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(
                    String.join("\n", mistakes) + (mistakes.size() == MOST_MISTAKES ? "\nthere may be more" : ""));
        }
    }

    /** Returns the next row that holds anything, or null at the end. */
    private @Nullable Row nextRow() {
        while (true) {
            long line = header.line() + parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                throw new InputException(file + ":" + line + ": a quote is not closed, or text follows its end");
            }
            List<String> fields = Header.fields(records.next(), header.delimiter());
            boolean empty = fields.stream().allMatch(String::isEmpty);
            if (!empty && !isComment(fields) && !fields.equals(header.headings())) {
                return new Row(line, fields);
            }
        }
    }

    /** A name such as {@code #1} or a spreadsheet's {@code #N/A} starts a row, not a comment. */
    private static boolean isComment(List<String> fields) {
        String first = fields.get(0);
        return first.startsWith("#") && (first.length() == 1 || first.charAt(1) == ' ' || fields.size() == 1);
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** One row. Its methods throw {@link InputException} with the file, the line and the column. */
    public final class Row {
        private final long line;
        private final List<String> fields;

        private Row(long line, List<String> fields) {
            this.line = line;
            this.fields = fields;
        }

        /** Returns the line in the file, from 1. */
        public long line() {
            return line;
        }

        /** Tells whether the column is there and this row has a value in it. */
        public boolean has(Column column) {
            return !text(column).isEmpty();
        }

        /** Returns the value as typed, or an empty text. */
        public String text(Column column) {
            Place place = places.get(column);
            return place == null || place.index >= fields.size() ? "" : fields.get(place.index);
        }

        /** Returns a finite value in the base unit of the column's quantity. */
        public double number(Column column) {
            String text = text(column);
            if (text.isEmpty()) {
                throw error(column.name() + ": the value is missing");
            }
            if (column.unit() == Unit.NONE && isPlain(text)) {
                return Double.parseDouble(text);
            }
            try {
                Numeral numeral = Numeral.parse(text, decimalMark);
                String symbol = numeral.suffix().isEmpty()
                        ? Objects.requireNonNull(places.get(column)).unitSymbol
                        : numeral.suffix();
                return Quantities.toBase(new Numeral(numeral.value(), symbol), column.unit());
            } catch (InputException e) {
                throw error(column.name() + ": " + e.getMessage());
            }
        }

        /** Returns a whole number from {@code min} to {@code max}, in the base unit. */
        public long integer(Column column, long min, long max) {
            double value = number(column);
            if (value != Math.rint(value) || value < min || value > max) {
                throw error(column.name() + ": " + Names.quote(text(column)) + " must be a whole number from " + min
                        + " to " + max);
            }
            return (long) value;
        }

        /** Makes an error at this row. */
        public InputException error(String cause) {
            return new InputException(file + ":" + line + ": " + cause);
        }

        /** More values than headings means shifted columns, as decimal commas cause in a comma-separated file. */
        private void checkWidth() {
            for (int i = header.headings().size(); i < fields.size(); i++) {
                if (!fields.get(i).isEmpty()) {
                    throw error(
                            fields.size() + " values under " + header.headings().size() + " headings");
                }
            }
        }

        /** Recognises, without a regular expression, what programs write: -12.5e-3 with a short exponent. */
        private boolean isPlain(String text) {
            int start = text.charAt(0) == '-' ? 1 : 0;
            int end = digitsEnd(text, start);
            if (end == start || end > 100) {
                return false;
            }
            if (end < text.length() && text.charAt(end) == '.' && decimalMark == Numeral.Mark.POINT) {
                end = digitsEnd(text, end + 1);
            }
            boolean exponent = text.length() - end == 4
                    && (text.startsWith("e-", end) || text.startsWith("e+", end))
                    && digitsEnd(text, end + 2) == text.length();
            return end == text.length() || exponent;
        }
    }

    private static int digitsEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
