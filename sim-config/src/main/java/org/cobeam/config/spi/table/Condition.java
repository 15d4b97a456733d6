package org.cobeam.config.spi.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.config.spi.text.UnitSymbol;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** A test of one column, such as {@code operator = Orange}, {@code net != 30 | 33} or {@code samples >= 10}. */
final class Condition {
    private static final Pattern SHAPE = Pattern.compile("([^=!<>]+)(==?|!=|<=?|>=?)(.*)");
    private static final int MOST_REMEMBERED = 10_000;

    private final String text;
    private final int index;
    private final String relation;
    private final List<String> values;
    private final ValueCounts seen = new ValueCounts();
    /** A column that people select by has few values, and a country's list has millions of rows. */
    private final Map<String, Boolean> verdicts = new HashMap<>();

    private long passed;

    /** Reads a condition; {@code columns} gives the index of a heading or a column's name. */
    Condition(String text, ToIntFunction<String> columns) {
        Matcher parts = SHAPE.matcher(text);
        if (!parts.matches()) {
            throw new InputException("select: " + Names.quote(text) + " must be like 'operator = Orange' or"
                    + " 'samples >= 10'; write several values as 'net = 30 | 33'");
        }
        this.text = text;
        index = columns.applyAsInt(parts.group(1).strip());
        relation = parts.group(2);
        values = Stream.of(parts.group(3).split("\\|", -1)).map(String::strip).toList();
        if (orders() && (values.size() > 1 || number(values.get(0), Numeral.Mark.POINT) == null)) {
            throw new InputException("select: " + Names.quote(text) + " needs one number after " + relation);
        }
    }

    String text() {
        return text;
    }

    int index() {
        return index;
    }

    /** Tells whether it names the values to keep, one by one. */
    boolean names() {
        return relation.startsWith("=");
    }

    private boolean orders() {
        return relation.startsWith("<") || relation.startsWith(">");
    }

    boolean test(String field, Numeral.Mark mark) {
        Boolean verdict = verdicts.get(field);
        if (verdict == null) {
            verdict = orders()
                    ? inOrder(compare(field, mark, values.get(0)))
                    : values.stream().anyMatch(value -> same(field, mark, value)) == names();
            if (verdicts.size() < MOST_REMEMBERED) {
                verdicts.put(field, verdict);
            }
        }
        if (verdict) {
            passed++;
        } else if (passed == 0) {
            seen.add(field);
        }
        return verdict;
    }

    /** Words the mistake if this left out every row that reached it. */
    Optional<String> refusal() {
        return passed > 0 || seen.values().isEmpty()
                ? Optional.empty()
                : Optional.of("select: no row is left by " + Names.quote(text) + "; that column holds " + seen);
    }

    private boolean inOrder(OptionalInt order) {
        return order.isPresent()
                && (order.getAsInt() == 0
                        ? relation.endsWith("=")
                        : (order.getAsInt() < 0) == relation.startsWith("<"));
    }

    /** Hyphens and spaces count here, since the cells 1-23 and 12-3 differ. */
    private static boolean same(String field, Numeral.Mark mark, String value) {
        return Names.normal(field).equals(Names.normal(value))
                || compare(field, mark, value).orElse(1) == 0;
    }

    /** Compares two numbers that have the same unit or units of one quantity; {@code 01} equals {@code 1}. */
    private static OptionalInt compare(String field, Numeral.Mark mark, String value) {
        Numeral left = number(field, mark);
        Numeral right = number(value, Numeral.Mark.POINT);
        if (left == null || right == null) {
            return OptionalInt.empty();
        }
        for (Unit unit : Unit.values()) {
            if (UnitSymbol.find(unit, left.suffix()).isPresent()) {
                Numeral limit = right.suffix().isEmpty() ? new Numeral(right.value(), left.suffix()) : right;
                if (UnitSymbol.find(unit, limit.suffix()).isPresent()) {
                    return OptionalInt.of(
                            Double.compare(Quantities.toBase(left, unit), Quantities.toBase(limit, unit)));
                }
            }
        }
        return left.suffix().equalsIgnoreCase(right.suffix())
                ? OptionalInt.of(left.value().compareTo(right.value()))
                : OptionalInt.empty();
    }

    private static @Nullable Numeral number(String text, Numeral.Mark mark) {
        try {
            return Numeral.parse(text, mark);
        } catch (InputException notANumber) {
            return null;
        }
    }
}
