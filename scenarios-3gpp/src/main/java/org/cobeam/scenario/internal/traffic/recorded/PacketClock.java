package org.cobeam.scenario.internal.traffic.recorded;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.Table;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Numeral;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.config.spi.text.UnitSymbol;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** Reads the times of a trace's rows in order: numbers, gaps, dates or times of day. Unix times keep their nanoseconds. */
final class PacketClock {
    static final Column TIME = Column.optional(
                    "time",
                    "timestamp",
                    "arrival",
                    "frame.time_epoch",
                    "frame.time_relative",
                    "_ws.col.time",
                    "_ws.col.cls_time",
                    "frame.time_utc",
                    "frame.time",
                    "arrival_time",
                    "epoch_time",
                    "unix_time",
                    "epoch")
            .in(Unit.TIME);
    static final Column GAP = Column.optional(
                    "gap", "inter_arrival", "inter_arrival_time", "frame.time_delta_displayed", "frame.time_delta")
            .in(Unit.TIME)
            .lenient();
    static final Column GAP_AFTER =
            Column.optional("gap_after", "time_to_next").in(Unit.TIME).lenient();
    static final Column NUMBER = Column.optional("no.").lenient();

    private static final long SECOND_NS = 1_000_000_000;
    private static final long DAY_NS = 86_400 * SECOND_NS;
    /** Three years: no simulated time is so late, and no capture so early. */
    private static final long EARLIEST_UNIX_NS = 100_000_000 * SECOND_NS;
    /** Half the range of a long, so that differences fit. It is the year 2116. */
    private static final BigDecimal LATEST_NS = BigDecimal.valueOf(Long.MAX_VALUE / 2);

    private static final List<String> UNIX_UNITS = List.of("s", "ms", "us", "ns");
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(?<year>\\d{4})[-/](?<month>\\d\\d)[-/](?<day>\\d\\d)[T ]|(?<name>[A-Z][a-z]{2}) +(?<date>\\d\\d?), (?<of>\\d{4}) )?"
                    + "(?<hour>\\d\\d?):(?<minute>\\d\\d):(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9})\\d*)?"
                    + " ?(?:(?<offset>[+-]\\d\\d(?::?\\d\\d)?)|(?<half>[AP]M)|[A-Z][A-Za-z .]*)?");

    private final Table table;
    private final Column column;
    private final boolean capture;
    private final Map<String, BigDecimal> unitsNs = new HashMap<>();
    private String assumedUnit = "";
    private boolean wallClock;
    private long previousNs;
    private long earliestNs = Long.MAX_VALUE;
    private long rows;
    private long backwardSteps;
    /** Whether Wireshark's packet numbers rise, so that its times must. */
    private boolean inCaptureOrder;

    private long previousNumber;

    PacketClock(Table table) {
        this.table = table;
        column = Stream.of(TIME, GAP, GAP_AFTER)
                .filter(table::has)
                .findFirst()
                .orElseThrow(() -> table.error("the column time is missing; the file has "
                        + Names.list(table.headings()) + " (name it with traffic.columns: {time: HEADING})"));
        Set<String> headings = table.headings().stream().map(Names::fold).collect(Collectors.toSet());
        capture = table.heading(column).matches("(frame|_ws)\\..*")
                || (headings.contains("time")
                        && (headings.contains("no.") || headings.containsAll(List.of("protocol", "length"))));
        inCaptureOrder = capture && table.has(NUMBER) && table.heading(column).equals("Time");
    }

    Column column() {
        return column;
    }

    /** Returns the time of the next row. */
    long read(TableRow row) {
        long valueNs = column.equals(TIME) && row.text(TIME).contains(":") ? clockNs(row) : numberNs(row);
        long timeNs = valueNs;
        if (column.equals(TIME)) {
            backwardSteps += rows > 0 && timeNs < previousNs ? 1 : 0;
            previousNs = timeNs;
        } else {
            timeNs = column.equals(GAP) ? previousNs + valueNs : previousNs;
            previousNs = bounded(row, BigDecimal.valueOf(previousNs + valueNs));
        }
        // A capture from several interfaces can have packets slightly before its first.
        if (valueNs < 0 && !capture) {
            throw row.error("the time is negative");
        }
        if (inCaptureOrder) {
            Long number = Longs.tryParse(row.text(NUMBER));
            inCaptureOrder = number != null && number > previousNumber;
            previousNumber = Objects.requireNonNullElse(number, 0L);
        }
        rows++;
        earliestNs = Math.min(earliestNs, timeNs);
        return timeNs;
    }

    private long numberNs(TableRow row) {
        Numeral numeral = row.numeral(column);
        String symbol = numeral.suffix();
        if (symbol.isEmpty() && numeral.value().signum() == 0) {
            return 0;
        }
        if (symbol.isEmpty()) {
            symbol = capture ? "s" : unixUnit(numeral.value());
            if (symbol.isEmpty() || !(assumedUnit.isEmpty() || assumedUnit.equals(symbol))) {
                throw row.error(column.name() + ": " + row.text(column) + " needs a unit: "
                        + String.join(", ", Quantities.symbols(Unit.TIME)) + table.unitAdvice(column));
            }
            assumedUnit = symbol;
        }
        BigDecimal unitNs = unitsNs.computeIfAbsent(
                symbol,
                typed -> UnitSymbol.find(Unit.TIME, typed)
                        .orElseThrow(() -> row.error(column.name() + ": " + Quantities.whyNot(typed, Unit.TIME)))
                        .times());
        return bounded(row, numeral.value().multiply(unitNs));
    }

    /** A Unix time since 2001 has 10 digits in seconds, 13 in milliseconds, and so on. */
    private String unixUnit(BigDecimal value) {
        int beyond = value.precision() - value.scale() - 10;
        return column.equals(TIME) && beyond >= 0 && beyond <= 9 && beyond % 3 == 0 ? UNIX_UNITS.get(beyond / 3) : "";
    }

    private long bounded(TableRow row, BigDecimal ns) {
        if (ns.abs().compareTo(LATEST_NS) > 0) {
            throw row.error(column.name() + ": " + Names.quote(row.text(column)) + " is too large; is its unit right?");
        }
        return ns.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** A zone's name is passed over, since only differences matter. */
    private long clockNs(TableRow row) {
        Matcher parts = CLOCK.matcher(row.text(TIME));
        try {
            if (parts.matches()) {
                wallClock = true;
                return bounded(row, clockNs(parts));
            }
        } catch (DateTimeException e) {
            throw row.error("time: " + Names.quote(row.text(TIME)) + " is no date: " + e.getMessage());
        }
        throw row.error("time: " + Names.quote(row.text(TIME)) + " must be a number, or like 2024-01-31 13:05:00.25");
    }

    private BigDecimal clockNs(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
        long ofDayNs = LocalTime.of(
                                half == null ? hour : hour % 12 + (half.equals("PM") ? 12 : 0),
                                number(parts, "minute"),
                                number(parts, "second"),
                                Integer.parseInt((fraction + "000000000").substring(0, 9)))
                        .toNanoOfDay()
                - (parts.group("offset") == null
                        ? 0
                        : ZoneOffset.of(parts.group("offset")).getTotalSeconds() * SECOND_NS);
        long day;
        if (parts.group("year") != null) {
            day = LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"))
                    .toEpochDay();
        } else if (parts.group("name") != null) {
            int month = Math.floorDiv(MONTHS.indexOf(parts.group("name")), 3) + 1;
            day = LocalDate.of(number(parts, "of"), month, number(parts, "date"))
                    .toEpochDay();
        } else {
            // The day that puts it nearest to the row before carries a capture over midnight.
            day = rows == 0 ? 0 : Math.round((double) (previousNs - ofDayNs) / DAY_NS);
        }
        return BigDecimal.valueOf(day).multiply(BigDecimal.valueOf(DAY_NS)).add(BigDecimal.valueOf(ofDayNs));
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(parts.group(name));
    }

    /** Returns the time that becomes 0 once all rows are read, and adds what the note must say. */
    long originNs(Recording.@Nullable Origin asked, List<String> sentences) {
        if (inCaptureOrder && backwardSteps > 1 && 4 * backwardSteps > rows) {
            throw table.error("'Time' falls as often as it rises, so it seems to be the time since the packet before;"
                    + " if it is, write traffic.columns: {gap: Time}");
        }
        if (!assumedUnit.isEmpty()) {
            sentences.add("Times were read in " + assumedUnit);
        }
        boolean absolute = wallClock || earliestNs >= EARLIEST_UNIX_NS;
        if (asked == Recording.Origin.FIRST_PACKET || (asked == null && absolute) || earliestNs < 0) {
            sentences.add((wallClock ? "Clock times" : absolute ? "Unix times" : "Times")
                    + " are counted from the first packet, which comes at the start of the warm-up");
            return earliestNs;
        }
        sentences.add("Times count from the start of the warm-up");
        return 0;
    }
}
