package org.cobeam.config.spi.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Unit;

/**
 * One way to write a unit. A value in it is multiplied by {@code times / per} to give the base unit; powers other than
 * dBm are converted as their symbol says.
 *
 * @param spellings what users type for it, without spaces; any case unless the pattern says otherwise
 */
public record UnitSymbol(Unit unit, String symbol, BigDecimal times, BigDecimal per, Pattern spellings) {
    private static final String BITS = "(bits?(/s|/sec|ps)|(?-i:b)(/s|/sec|ps))";
    private static final String BYTES = "(bytes?(/s|/sec|ps)|(?-i:B(/s|/sec|ps)))";
    private static final String SIZE = "(bytes?|(?-i:B))";

    /** For each quantity, the symbols that Cobeam itself writes come first, from small to large. */
    private static final List<UnitSymbol> ALL = List.of(
            of(Unit.TIME, "ns", "1", "ns|nsec|nanoseconds?"),
            of(Unit.TIME, "us", "1e3", "[uµμ]s(ec)?|microseconds?"),
            of(Unit.TIME, "ms", "1e6", "ms|msecs?|milliseconds?"),
            of(Unit.TIME, "s", "1e9", "s|secs?|seconds?"),
            of(Unit.TIME, "min", "6e10", "mins?|minutes?"),
            of(Unit.TIME, "h", "3.6e12", "h|hrs?|hours?"),
            of(Unit.FREQUENCY, "Hz", "1", "hz|hertz"),
            of(Unit.FREQUENCY, "kHz", "1e3", "khz|kilohertz"),
            of(Unit.FREQUENCY, "MHz", "1e6", "(?!(?-i:mHz))mhz|megahertz"),
            of(Unit.FREQUENCY, "GHz", "1e9", "ghz|gigahertz"),
            of(Unit.POWER, "dBm", "1", "dbm|dbmw"),
            of(Unit.POWER, "dBW", "1", "dbw"),
            of(Unit.POWER, "uW", "1e-3", "[uµμ]w|microwatts?"),
            of(Unit.POWER, "mW", "1", "(?-i:mW)|milliwatts?"),
            of(Unit.POWER, "W", "1e3", "w|watts?"),
            of(Unit.POWER, "kW", "1e6", "kw|kilowatts?"),
            of(Unit.DECIBELS, "dB", "1", "db|dbi|decibels?"),
            of(Unit.DATA_RATE, "bit/s", "1", BITS),
            of(Unit.DATA_RATE, "kbit/s", "1e3", "k" + BITS),
            of(Unit.DATA_RATE, "Mbit/s", "1e6", "m" + BITS),
            of(Unit.DATA_RATE, "Gbit/s", "1e9", "g" + BITS),
            of(Unit.DATA_RATE, "Tbit/s", "1e12", "t" + BITS),
            of(Unit.DATA_RATE, "B/s", "8", BYTES),
            of(Unit.DATA_RATE, "kB/s", "8e3", "k" + BYTES),
            of(Unit.DATA_RATE, "MB/s", "8e6", "m" + BYTES),
            of(Unit.DATA_RATE, "GB/s", "8e9", "g" + BYTES),
            of(Unit.SIZE, "B", "1", SIZE + "|octets?"),
            of(Unit.SIZE, "kB", "1e3", "k" + SIZE + "|kilobytes?"),
            of(Unit.SIZE, "MB", "1e6", "m" + SIZE + "|megabytes?"),
            of(Unit.SIZE, "GB", "1e9", "g" + SIZE + "|gigabytes?"),
            of(Unit.SIZE, "KiB", "1024", "ki" + SIZE),
            of(Unit.SIZE, "MiB", "1048576", "mi" + SIZE),
            of(Unit.SIZE, "GiB", "1073741824", "gi" + SIZE),
            of(Unit.SIZE, "bit", "1/8", "bits?"),
            of(Unit.SIZE, "kbit", "125", "kbits?"),
            of(Unit.SIZE, "Mbit", "125e3", "mbits?"),
            of(Unit.LENGTH, "m", "1", "m|met(re|er)s?"),
            of(Unit.LENGTH, "km", "1e3", "km|kilomet(re|er)s?"),
            of(Unit.LENGTH, "cm", "1e-2", "cm"),
            of(Unit.LENGTH, "mm", "1e-3", "mm"),
            of(Unit.LENGTH, "ft", "0.3048", "ft|feet|foot"),
            of(Unit.SPEED, "km/h", "1/3.6", "km/hr?|kmp?h|kph"),
            of(Unit.SPEED, "m/s", "1", "m/s|m/sec|mps"),
            of(Unit.SPEED, "mph", "0.44704", "mph|mi/h"),
            of(Unit.ANGLE, "deg", "1", "deg|degrees?|°|º"),
            of(Unit.ANGLE, "rad", "180/" + Math.PI, "rad|radians?"),
            of(Unit.PER_SECOND, "/s", "1", "(1|files?|packets?)?(/|per)(s|sec|second)|hz|fps|pps"),
            of(Unit.PER_SECOND, "/ms", "1e3", "(1?/|per)ms"),
            of(Unit.PER_SECOND, "/min", "1/60", "(1?/|per)(min|minute)"),
            of(Unit.SHARE, "%", "1e-2", "%|percent|pct"));

    private static UnitSymbol of(Unit unit, String symbol, String factor, String spellings) {
        String[] ratio = (factor + "/1").split("/", -1);
        Pattern pattern = Pattern.compile(spellings, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return new UnitSymbol(unit, symbol, new BigDecimal(ratio[0]), new BigDecimal(ratio[1]), pattern);
    }

    static List<UnitSymbol> of(Unit unit) {
        return ALL.stream().filter(symbol -> symbol.unit == unit).toList();
    }

    public static Optional<UnitSymbol> find(Unit unit, String typed) {
        String joined = typed.replace(" ", "").replace("_", "");
        return ALL.stream()
                .filter(symbol ->
                        symbol.unit == unit && symbol.spellings.matcher(joined).matches())
                .findFirst();
    }

    /** Tells whether a text is the unit of any quantity, or one that was refused as ambiguous. */
    public static boolean resembles(String typed) {
        return typed.matches("(?i)[kmg]?i?b|m(w|hz)|dB\\w{0,2}|yd|yards?|miles?")
                || ALL.stream()
                        .anyMatch(symbol -> symbol.spellings.matcher(typed).matches());
    }

    /** Converts in decimal arithmetic, so that {@code 0.1 s} and {@code 100 ms} give the same double. */
    double toBase(BigDecimal value) {
        double scaled =
                value.multiply(times).divide(per, MathContext.DECIMAL128).doubleValue();
        if (unit != Unit.POWER || symbol.equals("dBm")) {
            return scaled;
        }
        if (symbol.equals("dBW")) {
            return value.add(BigDecimal.valueOf(30)).doubleValue();
        }
        if (scaled <= 0) {
            throw new InputException("a power in " + symbol + " must be above 0");
        }
        return 10 * Math.log10(scaled);
    }
}
