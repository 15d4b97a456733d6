package org.cobeam.config.spi.table;

import java.math.BigDecimal;
import java.util.Set;
import org.cobeam.config.internal.rows.Rows;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;

/** One row of a {@link Table}. Its methods throw {@link InputException} with the file, the line and the column. */
public final class TableRow {
    /** The units that need no conversion. */
    private static final Set<String> BASE_SYMBOLS = Set.of("m", "deg", "dB", "B");

    private static final Set<String> TOTALS =
            Set.of("total", "total:", "totals", "grandtotal", "sum", "average", "mean");

    private final Table table;
    private final Rows.Line line;

    TableRow(Table table, Rows.Line line) {
        this.table = table;
        this.line = line;
    }

    /** Returns the line in the file, or the number of the row, feature or packet, from 1. */
    public long line() {
        return line.number();
    }

    /** Tells whether the column is there and this row has a value in it. */
    public boolean has(Column column) {
        return !text(column).isEmpty();
    }

    /** Returns the value as typed, or an empty text. */
    public String text(Column column) {
        return field(table.indexOf(column));
    }

    String field(int index) {
        return index < 0 || index >= line.fields().size() ? "" : line.fields().get(index);
    }

    /** Returns the exact number with the unit that it or its heading gives, if any. */
    public Numeral numeral(Column column) {
        if (!has(column)) {
            throw error(column.name() + ": the value is missing");
        }
        try {
            Numeral numeral = isPlain(text(column))
                    ? new Numeral(new BigDecimal(text(column)), "")
                    : Numeral.parse(text(column), table.decimalMark());
            return numeral.suffix().isEmpty() ? new Numeral(numeral.value(), table.symbolOf(column)) : numeral;
        } catch (InputException e) {
            throw error(column.name() + ": " + e.getMessage());
        }
    }

    /** Returns a finite value in the base unit of the column's quantity. */
    public double number(Column column) {
        String text = text(column);
        if (!text.isEmpty() && isPlain(text)) {
            if (column.unit() == Unit.NONE) {
                return Double.parseDouble(text);
            }
            if (BASE_SYMBOLS.contains(symbol(column, table.symbolOf(column)))) {
                return Double.parseDouble(text) + 0.0; // with no negative zero
            }
        }
        Numeral numeral = numeral(column);
        String symbol = symbol(column, numeral.suffix());
        try {
            return Quantities.toBase(new Numeral(numeral.value(), symbol), column.unit());
        } catch (InputException e) {
            throw error(column.name() + ": " + e.getMessage() + (symbol.isEmpty() ? table.unitAdvice(column) : ""));
        }
    }

    private String symbol(Column column, String given) {
        if (given.isEmpty() && !column.bareUnit().isEmpty()) {
            table.assumedUnit(column);
            return column.bareUnit();
        }
        return given;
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
        return table.errorAt(line.number(), cause);
    }

    /** More values than headings means shifted columns, as decimal commas cause in a comma-separated file. */
    void checkWidth(int headings) {
        for (int i = headings; i < line.fields().size(); i++) {
            if (!field(i).isEmpty()) {
                throw error(line.fields().size() + " values under " + headings + " headings");
            }
        }
    }

    void checkNotTotals() {
        if (TOTALS.contains(Names.fold(field(0)))) {
            throw error("this looks like a spreadsheet's row of totals; remove it, or give it another name");
        }
    }

    /** Recognises, without a regular expression, what programs write: -12.5e-3 with a short exponent. */
    private boolean isPlain(String text) {
        int start = text.charAt(0) == '-' ? 1 : 0;
        int end = digitsEnd(text, start);
        if (end == start || text.length() > 100) {
            return false;
        }
        if (end < text.length() && text.charAt(end) == '.' && table.decimalMark() == Numeral.Mark.POINT) {
            end = digitsEnd(text, end + 1);
        }
        boolean exponent = text.length() - end == 4
                && (text.startsWith("e-", end) || text.startsWith("e+", end))
                && digitsEnd(text, end + 2) == text.length();
        return end == text.length() || exponent;
    }

    private static int digitsEnd(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
