package org.cobeam.config.spi.table;

import java.util.List;
import org.cobeam.core.config.Unit;

/**
 * A column that a {@link Table} looks for. Case, spaces, hyphens and underscores in a heading do not matter, and a unit
 * may follow the name, as in {@code power_dbm} or {@code Time (ms)}.
 *
 * @param name what messages call it
 * @param headings the headings that it goes by; of several in one file, the earliest here is used
 * @param bareUnit the symbol to assume when neither the heading nor the value gives one; empty to refuse such values
 * @param typosRefused whether a heading one slip away from one of its own is a mistake
 */
public record Column(
        String name, List<String> headings, boolean required, Unit unit, String bareUnit, boolean typosRefused) {
    /** Declares a column that must be there. */
    public static Column required(String... names) {
        return new Column(names[0], List.of(names), true, Unit.NONE, "", true);
    }

    /** Declares a column that may be absent, or empty in some rows. */
    public static Column optional(String... names) {
        return new Column(names[0], List.of(names), false, Unit.NONE, "", true);
    }

    /** Makes this a column of a quantity whose unit the heading or each value must give. */
    public Column in(Unit quantity) {
        return in(quantity, "");
    }

    /** Makes this a column of a quantity whose bare numbers are in the given unit, such as {@code m}. */
    public Column in(Unit quantity, String assumedSymbol) {
        return new Column(name, headings, required, quantity, assumedSymbol, typosRefused);
    }

    /** Gives it another name in messages than its first heading. */
    public Column called(String other) {
        return new Column(other, headings, required, unit, bareUnit, typosRefused);
    }

    /** Lets headings that only resemble its own be passed over. */
    public Column lenient() {
        return new Column(name, headings, required, unit, bareUnit, false);
    }
}
