package org.cobeam.scenario.internal.layout.sites;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobeam.config.spi.table.Column;
import org.cobeam.config.spi.table.TableRow;
import org.cobeam.config.spi.text.Names;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** A row's position as its file gives it: x and y in metres, or longitude and latitude in degrees. */
record ListedPlace(long line, double east, double north) {
    /** Degrees, minutes and seconds, with the hemisphere before, after, or in place of the degree sign. */
    private static final Pattern SEXAGESIMAL = Pattern.compile("(?i)([-NSEW]?) ?(\\d{1,3}(?:[.,]\\d+)?)"
            + "(?:(?: ?[°º] ?|([NSEW])|[ :-])(\\d\\d?(?:[.,]\\d+)?)"
            + "(?:(?: ?['′’] ?|[ :-])(\\d\\d?(?:[.,]\\d+)?))?)? ?(?:[°º'′’\"″”]{1,2} ?)?([NSEW]?)");

    private static final CharMatcher DECIMAL = CharMatcher.anyOf("0123456789.,").precomputed();

    static ListedPlace of(TableRow row, boolean degrees) {
        return degrees
                ? new ListedPlace(
                        row.line(),
                        angle(row, SiteColumns.LONGITUDE, "EW", -180, 360),
                        angle(row, SiteColumns.LATITUDE, "NS", -90, 90))
                : new ListedPlace(row.line(), metres(row, SiteColumns.X), metres(row, SiteColumns.Y));
    }

    private static double metres(TableRow row, Column column) {
        return SiteColumns.bounded(row, column, row.number(column), -1e8, 1e8);
    }

    private static double angle(TableRow row, Column column, String hemispheres, double min, double max) {
        String text = row.text(column);
        Matcher parts = DECIMAL.matchesAllOf(text.startsWith("-") ? text.substring(1) : text)
                ? null
                : SEXAGESIMAL.matcher(text);
        double value =
                parts != null && parts.matches() ? sexagesimal(row, column, parts, hemispheres) : row.number(column);
        return SiteColumns.bounded(row, column, value, min, max);
    }

    private static double sexagesimal(TableRow row, Column column, Matcher parts, String hemispheres) {
        String side = (parts.group(1) + Objects.requireNonNullElse(parts.group(3), "") + parts.group(6))
                .toUpperCase(Locale.ROOT);
        double minutes = part(parts.group(4));
        double seconds = part(parts.group(5));
        if (side.length() > 1 || !(hemispheres + "-").contains(side) || minutes >= 60 || seconds > 60) {
            throw row.error(column.name() + ": " + Names.quote(row.text(column)) + " is not a " + column.name());
        }
        boolean negative = side.equals("-") || side.equals(hemispheres.substring(1));
        return (negative ? -1 : 1) * (part(parts.group(2)) + minutes / 60 + seconds / 3600);
    }

    private static double part(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    /** Returns metres east and north of an origin in the same coordinates, or nothing beyond a limit. */
    Optional<Position> position(boolean degrees, ListedPlace origin, double limitM) {
        if (degrees) {
            return new LocalPlane(origin.north, origin.east).project(north, east, limitM);
        }
        return Math.hypot(east - origin.east, north - origin.north) <= limitM
                ? Optional.of(new Position(east, north))
                : Optional.empty();
    }
}
