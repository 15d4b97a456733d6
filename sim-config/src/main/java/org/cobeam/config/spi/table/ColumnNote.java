package org.cobeam.config.spi.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobeam.config.spi.text.Names;
import org.cobeam.config.spi.text.UnitSymbol;

/** Words the note that tells a user how a table was read. */
public final class ColumnNote {
    private ColumnNote() {}

    /** Joins the sentences about a file into its one note. */
    public static String of(Path file, List<String> sentences) {
        return file.getFileName() + ": " + String.join(". ", sentences) + ".";
    }

    static List<String> sentences(Table table, List<Column> used, Selection selection) {
        Set<Integer> indices = new HashSet<>(used.stream().map(table::indexOf).toList());
        selection.conditions().forEach(condition -> indices.add(condition.index()));
        String others = passedOver(table.headings(), indices);
        List<String> conditions =
                selection.conditions().stream().map(Condition::text).toList();
        return conditions.isEmpty()
                ? List.of(used(table, used), others)
                : List.of(used(table, used), "Selected by " + Names.list(conditions), others);
    }

    private static String used(Table table, List<Column> columns) {
        return "Used "
                + columns.stream()
                        .filter(table::has)
                        .map(column -> Names.quote(table.heading(column)) + " as "
                                + column.name().replace('_', ' ') + unit(table, column))
                        .collect(Collectors.joining(", "));
    }

    private static String unit(Table table, Column column) {
        if (table.unitAssumed(column)) {
            return " (" + column.bareUnit() + " assumed)";
        }
        return UnitSymbol.find(column.unit(), table.symbolOf(column))
                .map(unit -> " (" + unit.symbol() + ")")
                .orElse("");
    }

    private static String passedOver(List<String> headings, Set<Integer> used) {
        List<String> others = IntStream.range(0, headings.size())
                .filter(index -> !used.contains(index))
                .mapToObj(headings::get)
                .toList();
        long unnamed = others.stream().filter(String::isEmpty).count();
        List<String> parts = new ArrayList<>();
        if (others.size() > unnamed) {
            parts.add(Names.list(others));
        }
        if (unnamed > 0) {
            parts.add(Names.count(unnamed, "column") + " without a heading");
        }
        return "Passed over " + (parts.isEmpty() ? "no column" : String.join(" and ", parts));
    }
}
