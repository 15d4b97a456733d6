package org.cobeam.config.spi.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.Quantities;
import org.cobeam.config.spi.text.UnitSymbol;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** A heading, with the ways to cut it into a name and what follows. */
final class Heading {
    private static final int LONGEST = 80;
    private static final int SHORTEST_NAME_BEFORE_UNIT = 4;
    private static final int SHORTEST_MISSPELT_NAME = 5;
    private static final Pattern MARKS = Pattern.compile("[()\\[\\]_:*,]|\\.$");
    /** Words after a name that change nothing. */
    private static final Pattern ASIDES = Pattern.compile(
            "(?i)(?<!\\S)(in|wgs ?84|dd|dec|decimal|agl|above ground( level)?|true)(?!\\S)|^ ?(-|/ |\\. )");

    private final String text;
    /** From each folded start of the heading that ends with a word to the rest. */
    private final Map<String, String> rests = new HashMap<>();

    private final String folded;

    /** How a heading fits a column: which of its names it has, and its unit or an empty text. */
    record Match(int rank, String symbol) {}

    Heading(String text) {
        this.text = text;
        boolean possible = text.length() <= LONGEST && text.chars().anyMatch(Character::isLetter);
        folded = possible ? Names.fold(text) : "";
        for (int end = 1; possible && end <= text.length(); end++) {
            if (end == text.length() || !Character.isLetterOrDigit(text.charAt(end))) {
                rests.put(Names.fold(text.substring(0, end)), text.substring(end));
            }
        }
    }

    String text() {
        return text;
    }

    private static String tidy(String rest) {
        return ASIDES.matcher(MARKS.matcher(rest).replaceAll(" "))
                .replaceAll("")
                .strip();
    }

    /** Tells how this is one of the folded names, with no unit or one that fits. */
    Optional<Match> match(List<String> names, Unit unit) {
        for (int rank = 0; rank < names.size(); rank++) {
            String name = names.get(rank);
            String rest = rests.get(name);
            String symbol = rest != null ? tidy(rest) : joinedUnit(name);
            if (symbol != null
                    && (symbol.isEmpty() || UnitSymbol.find(unit, symbol).isPresent())) {
                return Optional.of(new Match(rank, symbol));
            }
        }
        return Optional.empty();
    }

    /** Returns what follows a name without a break, as in {@code Powerdbw}, if it is long enough to be a unit. */
    private @Nullable String joinedUnit(String name) {
        int left = folded.length() - name.length();
        boolean joined = name.length() >= SHORTEST_NAME_BEFORE_UNIT
                && left > 1
                && left < text.length()
                && folded.startsWith(name);
        return joined ? text.substring(text.length() - left) : null;
    }

    /** Returns the unit that ends a heading of any name, or an empty text. */
    String lastUnit(Unit unit) {
        String words = tidy(text);
        String last = words.substring(words.lastIndexOf(' ') + 1);
        return !last.equals(words) && UnitSymbol.find(unit, last).isPresent() ? last : "";
    }

    /** Words the mistake if this was meant to be a column that the file lacks. */
    Optional<String> nearMiss(Column column, List<String> names) {
        for (String name : names) {
            String rest = tidy(rests.getOrDefault(name, ""));
            // "Power (MW)" has a wrong unit, but "Power supply" is another column.
            if (!rest.isEmpty() && column.unit() != Unit.NONE && name.length() > 1 && UnitSymbol.resembles(rest)) {
                return Optional.of("column " + Names.quote(text) + ": " + Quantities.whyNot(rest, column.unit()));
            }
        }
        for (Map.Entry<String, String> cut : rests.entrySet()) {
            String rest = tidy(cut.getValue());
            if (rest.isEmpty() || UnitSymbol.find(column.unit(), rest).isPresent()) {
                for (int rank = 0; rank < names.size(); rank++) {
                    if (isSlip(cut.getKey(), names.get(rank))) {
                        return Optional.of("unknown column " + Names.quote(text) + "; did you mean '"
                                + column.headings().get(rank) + "'?");
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Another first letter makes another word, as with tower and power, and a digit makes another column. */
    private static boolean isSlip(String typed, String name) {
        return name.length() >= SHORTEST_MISSPELT_NAME
                && typed.startsWith(name.substring(0, 1))
                && typed.chars().allMatch(Character::isLetter)
                && Names.distance(typed, name) == 1;
    }
}
