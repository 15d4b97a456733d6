package org.cobeam.config.spi.text;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.core.InputException;

/**
 * A number as it was typed, and whatever follows it.
 *
 * @param suffix the unit, or an empty text
 */
public record Numeral(BigDecimal value, String suffix) {
    private static final int LONGEST = 200;
    private static final Pattern SHAPE = Pattern.compile(
            "([+-]?) ?([.,]?\\d(?:[\\d.,]|[ '_](?=\\d{3}(?!\\d)))*)(?:[eE]([+-]?\\d{1,4}))? *([^\\d.,].*|1/.*)?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern EITHER_READING = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern ONE_MARK = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,](\\d*))?");

    /** The mark that a file uses for decimals. It decides whether {@code 1,234} and {@code 1.234} can be read. */
    public enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    /** Reads a number with either decimal mark and any thousands separators, and refuses what has two readings. */
    public static Numeral parse(String text, Mark decimal) {
        Matcher parts = shapeOf(text);
        if (!parts.matches()) {
            throw notANumber(text);
        }
        String digits = parts.group(2).replaceAll("[ '_]", "");
        Matcher grouped = GROUPED.matcher(digits);
        if (EITHER_READING.matcher(parts.group(2)).matches() && parts.group(3) == null && markOf(digits) != decimal) {
            throw new InputException(Names.quote(text) + " is ambiguous; write " + digits.replaceAll("[.,]", "")
                    + " or " + digits.replace(',', '.') + (markOf(digits) == Mark.POINT ? "0" : ""));
        } else if (ONE_MARK.matcher(digits).matches()) {
            digits = digits.replace(',', '.');
        } else if (grouped.matches()) {
            digits = digits.replace(grouped.group(1), "").replace(',', '.');
        } else {
            throw notANumber(text);
        }
        String exponent = parts.group(3) == null ? "" : "e" + parts.group(3);
        BigDecimal value = new BigDecimal(parts.group(1) + digits + exponent);
        if (Double.isInfinite(value.doubleValue())) {
            throw new InputException(Names.quote(text) + " is too large");
        }
        return new Numeral(value, Objects.requireNonNullElse(parts.group(4), ""));
    }

    /** Tells which decimal mark a text proves that its file uses. */
    public static Mark evidence(String text) {
        Matcher parts = shapeOf(text);
        if (!parts.matches()) {
            return Mark.UNKNOWN;
        }
        String digits = parts.group(2);
        boolean proves = ONE_MARK.matcher(digits).matches()
                && Character.isDigit(digits.charAt(digits.length() - 1))
                && !EITHER_READING.matcher(digits).matches();
        return proves ? markOf(digits) : Mark.UNKNOWN;
    }

    private static Matcher shapeOf(String text) {
        String plain = text.length() > LONGEST ? "" : SPACES.matcher(text).replaceAll(" ");
        return SHAPE.matcher(plain.strip().replace('−', '-').replace('–', '-').replace('’', '\''));
    }

    private static Mark markOf(String digits) {
        return digits.contains(",") ? Mark.COMMA : digits.contains(".") ? Mark.POINT : Mark.UNKNOWN;
    }

    private static InputException notANumber(String text) {
        boolean nonFinite = text.strip().matches("(?i)[+-]?\\.?(nan|inf|infinity)");
        return new InputException(Names.quote(text) + (nonFinite ? " is not a finite number" : " is not a number"));
    }
}
