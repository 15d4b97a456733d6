package org.cobeam.config.spi.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;

/** Reads and writes numbers with units. Errors give the cause; the caller adds the place. */
public final class Quantities {
    private static final Set<String> WRITTEN = Set.of(
            "ns", "us", "ms", "s", "Hz", "kHz", "MHz", "GHz", "dBm", "dB", "bit/s", "kbit/s", "Mbit/s", "Gbit/s",
            "Tbit/s", "B", "kB", "MB", "GB", "m", "km", "km/h", "m/s", "deg", "/s");
    private static final int EXACT_DIGITS = 17;

    private Quantities() {}

    /** Reads a text such as {@code 10MHz} into the base unit. */
    public static double parse(String text, Unit unit) {
        return toBase(Numeral.parse(text, Numeral.Mark.POINT), unit);
    }

    /** Converts to the base unit. A bare number is refused where it could mean two things. */
    public static double toBase(Numeral numeral, Unit unit) {
        String number = plain(numeral.value());
        if (numeral.suffix().isEmpty()) {
            boolean logarithmic = unit == Unit.POWER || unit == Unit.DECIBELS;
            if (unit == Unit.NONE || unit == Unit.SHARE || (numeral.value().signum() == 0 && !logarithmic)) {
                return numeral.value().doubleValue();
            }
            throw new InputException(number + " needs a unit: " + String.join(", ", symbols(unit)));
        }
        double base = symbol(numeral.suffix(), unit).toBase(numeral.value());
        if (!Double.isFinite(base)) {
            throw new InputException(number + " " + numeral.suffix() + " is too large");
        }
        return base;
    }

    /** Lists the symbols that a quantity may be written in. */
    public static List<String> symbols(Unit unit) {
        return UnitSymbol.of(unit).stream().map(UnitSymbol::symbol).toList();
    }

    /** Writes a value of the base unit as a short text that reads back to the same double on any JDK. */
    public static String format(double base, Unit unit) {
        String best = "";
        for (UnitSymbol symbol : UnitSymbol.of(unit)) {
            if (!WRITTEN.contains(symbol.symbol())) {
                continue;
            }
            BigDecimal exact =
                    new BigDecimal(base).multiply(symbol.per()).divide(symbol.times(), MathContext.DECIMAL128);
            BigDecimal value = shortest(exact, base, symbol::toBase);
            boolean better = unit == Unit.SPEED
                    ? plain(value).length() + 2 < best.indexOf(' ')
                    : value.abs().compareTo(BigDecimal.ONE) >= 0
                            || (base == 0 && symbol.symbol().equals("s"));
            boolean fractionOfBytes =
                    unit == Unit.SIZE && value.stripTrailingZeros().scale() > 0;
            if (best.isEmpty() || (better && !fractionOfBytes)) {
                best = plain(value) + " " + symbol.symbol();
            }
        }
        return best.isEmpty() ? plain(shortest(new BigDecimal(base), base, BigDecimal::doubleValue)) : best;
    }

    /** Writes a quantity in the unit that it was typed in, with regular spacing and spelling. Other text stays. */
    public static String respell(String text, Unit unit) {
        try {
            Numeral numeral = Numeral.parse(text, Numeral.Mark.POINT);
            String suffix = numeral.suffix();
            return plain(numeral.value())
                    + (suffix.isEmpty() ? "" : " " + symbol(suffix, unit).symbol());
        } catch (InputException notAQuantity) {
            return text;
        }
    }

    private static UnitSymbol symbol(String typed, Unit unit) {
        return UnitSymbol.find(unit, typed).orElseThrow(() -> new InputException(whyNot(typed, unit)));
    }

    public static String whyNot(String typed, Unit unit) {
        String folded = Names.fold(typed);
        if (unit == Unit.NONE) {
            return "takes a bare number, but " + Names.quote(typed) + " follows it";
        }
        if (unit == Unit.POWER && folded.equals("mw")) {
            return "the unit " + Names.quote(typed) + " is ambiguous; write mW for milliwatts, or use W or dBm";
        }
        boolean bitsOrBytes = (unit == Unit.SIZE && folded.matches("[kmg]?i?b"))
                || (unit == Unit.DATA_RATE && folded.matches("[kmg]?b(ps|/s)"));
        return "the unit " + Names.quote(typed) + (bitsOrBytes ? " could be bits or bytes" : " does not fit here")
                + "; use " + String.join(", ", symbols(unit));
    }

    private static BigDecimal shortest(BigDecimal exact, double target, ToDoubleFunction<BigDecimal> readBack) {
        for (int digits = 1; digits <= EXACT_DIGITS; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            if (readBack.applyAsDouble(rounded) == target) {
                return rounded;
            }
        }
        return exact.round(MathContext.DECIMAL128);
    }

    private static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return Math.abs(stripped.precision() - stripped.scale()) > 15 ? stripped.toString() : stripped.toPlainString();
    }
}
