package org.cobeam.config.spi.table;

import java.util.List;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.UnitSymbol;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A column that a {@link Table} looks for. Case, spaces, hyphens and underscores in a heading do not matter, and a unit
 * may follow the name, as in {@code power_dbm} or {@code Time (ms)}.
 *
 * @param names the name, then its synonyms
 * @param bareUnit the symbol to assume when neither the heading nor the value gives one; empty to refuse such values
 */
public record Column(List<String> names, boolean required, Unit unit, String bareUnit) {
    /** Declares a column that must be there. */
    public static Column required(String... names) {
        return new Column(List.of(names), true, Unit.NONE, "");
    }

    /** Declares a column that may be absent, or empty in some rows. */
    public static Column optional(String... names) {
        return new Column(List.of(names), false, Unit.NONE, "");
    }

    /** Makes this a column of a quantity whose unit the heading or each value must give. */
    public Column in(Unit quantity) {
        return in(quantity, "");
    }

    /** Makes this a column of a quantity whose bare numbers are in the given unit, such as {@code m}. */
    public Column in(Unit quantity, String assumedSymbol) {
        return new Column(names, required, quantity, assumedSymbol);
    }

    /** Returns the name in messages. */
    public String name() {
        return names.get(0);
    }

    /** Returns what follows this column's name in a heading (empty for the name alone), or null for another name. */
    @Nullable
    String suffixIn(String heading) {
        String best = null;
        for (int end = 1; end <= heading.length(); end++) {
            boolean boundary = end == heading.length() || !Character.isLetterOrDigit(heading.charAt(end));
            String start = boundary ? Names.fold(heading.substring(0, end)) : "";
            if (names.stream().anyMatch(name -> Names.fold(name).equals(start))) {
                best = heading.substring(end)
                        .replaceAll("[()\\[\\]_:]", " ")
                        .strip()
                        .replaceFirst("^(in |-|/ )", "");
            }
        }
        return best;
    }

    /** Tells whether a heading is this column's, with no unit or one that fits. */
    boolean matches(String heading) {
        String suffix = suffixIn(heading);
        return suffix != null
                && (suffix.isEmpty() || UnitSymbol.find(unit, suffix).isPresent());
    }
}
