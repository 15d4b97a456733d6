package org.cobeam.examples.release;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds what would break a program written against a release. Every name and trait must stay, and more may come, but
 * for the traits whose first words are the constants here.
 */
final class Breaks {
    /** What a user must supply. It may go, but none may be added. */
    static final String NEEDS = "needs ";
    /** A lower bound, which may fall or go. */
    static final String AT_LEAST = "at least ";
    /** An upper bound, which may rise or go. */
    static final String AT_MOST = "at most ";
    /** A header, which may grow at its end. */
    static final String COLUMNS = "columns ";
    /** A default, which may be respelled in another unit. */
    static final String DEFAULT = "default ";

    private static final Map<String, Integer> POWER_OF_TEN =
            Map.of("n", -9, "u", -6, "m", -3, "", 0, "k", 3, "M", 6, "G", 9, "T", 12);
    private static final List<String> PREFIXED_UNITS = List.of("s", "Hz", "bit/s", "B", "m");

    private Breaks() {}

    static List<String> between(Surface released, Surface current) {
        List<String> breaks = new ArrayList<>();
        released.traitsByName().forEach((name, before) -> {
            Set<String> now = current.traitsByName().get(name);
            if (now == null) {
                breaks.add(name + " is gone");
                return;
            }
            before.stream()
                    .filter(trait -> !isKept(trait, now))
                    .forEach(trait -> breaks.add(name + " lost '" + trait + "'; it now has " + now));
            now.stream()
                    .filter(trait -> restricts(trait, before))
                    .forEach(trait -> breaks.add(name + " gained '" + trait + "'; it had " + before));
        });
        return breaks;
    }

    private static boolean isKept(String trait, Set<String> now) {
        if (trait.startsWith(COLUMNS)) {
            return now.stream().anyMatch(header -> (header + ",").startsWith(trait + ","));
        }
        if (trait.startsWith(DEFAULT)) {
            Amount released = Amount.of(trait.substring(DEFAULT.length()));
            return amounts(DEFAULT, now).stream().anyMatch(value -> value.covers(released) && released.covers(value));
        }
        return now.contains(trait)
                || trait.startsWith(NEEDS)
                || trait.startsWith(AT_LEAST)
                || trait.startsWith(AT_MOST);
    }

    private static boolean restricts(String trait, Set<String> before) {
        if (trait.startsWith(AT_LEAST)) {
            Amount bound = Amount.of(trait.substring(AT_LEAST.length()));
            return amounts(AT_LEAST, before).stream().noneMatch(released -> released.covers(bound));
        }
        if (trait.startsWith(AT_MOST)) {
            return amounts(AT_MOST, before).stream().noneMatch(Amount.of(trait.substring(AT_MOST.length()))::covers);
        }
        return trait.startsWith(NEEDS) && !before.contains(trait);
    }

    private static List<Amount> amounts(String opening, Set<String> traits) {
        return traits.stream()
                .filter(trait -> trait.startsWith(opening))
                .map(trait -> Amount.of(trait.substring(opening.length())))
                .toList();
    }

    /** A number in a unit without its prefix. Other text is its own unit, and so equals only itself. */
    private record Amount(BigDecimal number, String unit) {
        static Amount of(String text) {
            if (!text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?( \\S+)?")) {
                return new Amount(BigDecimal.ZERO, text);
            }
            String[] parts = text.split(" ");
            BigDecimal number = new BigDecimal(parts[0]);
            String symbol = parts.length > 1 ? parts[1] : "";
            for (String unit : PREFIXED_UNITS) {
                for (Map.Entry<String, Integer> prefix : POWER_OF_TEN.entrySet()) {
                    if (symbol.equals(prefix.getKey() + unit)) {
                        return new Amount(number.scaleByPowerOfTen(prefix.getValue()), unit);
                    }
                }
            }
            return new Amount(number, symbol);
        }

        boolean covers(Amount other) {
            return unit.equals(other.unit) && number.compareTo(other.number) >= 0;
        }
    }
}
