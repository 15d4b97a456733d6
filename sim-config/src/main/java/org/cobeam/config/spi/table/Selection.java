package org.cobeam.config.spi.table;

import java.util.List;
import java.util.Optional;
import org.cobeam.config.spi.text.Names;

/** The conditions that a table's rows must all meet. */
record Selection(Table table, List<Condition> conditions) {
    Selection(Table table, TableQuery query) {
        this(
                table,
                query.select().stream()
                        .map(text -> new Condition(text, name -> indexOf(name, table, query)))
                        .toList());
    }

    /** Finds a heading, or else the column that has this name. */
    private static int indexOf(String name, Table table, TableQuery query) {
        int index = table.headings().stream().map(Names::fold).toList().indexOf(Names.fold(name));
        if (index >= 0) {
            return index;
        }
        return query.columns().stream()
                .filter(column -> table.has(column) && Names.fold(column.name()).equals(Names.fold(name)))
                .map(table::indexOf)
                .findFirst()
                .orElseThrow(() -> table.error("select: there is no column " + Names.quote(name) + "; the file has "
                        + Names.list(table.headings())));
    }

    boolean keeps(TableRow row) {
        for (Condition condition : conditions) {
            if (!condition.test(row.field(condition.index()), table.decimalMark())) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a condition lists the values to keep of the column at an index. */
    boolean names(int index) {
        return conditions.stream().anyMatch(condition -> condition.names() && condition.index() == index);
    }

    void checkSomeKept() {
        for (Condition condition : conditions) {
            Optional<String> cause = condition.refusal();
            if (cause.isPresent()) {
                throw table.errorAt(0, cause.get());
            }
        }
    }
}
