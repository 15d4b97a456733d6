package org.cobeam.config.spi.table;

import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cobeam.config.spi.key.Key;
import org.cobeam.config.spi.key.Shape;
import org.jspecify.annotations.Nullable;

/**
 * What to read from a table.
 *
 * @param chosen from a column's name to the heading that the user named for it: {@code H}, {@code H in ft} or
 *     {@code none}
 * @param select conditions that a row must all meet, such as {@code net = 30 | 33}
 * @param sheet a workbook's sheet, or null for the one that has the most of the columns
 * @param implied gives the headings of a file that starts with this row of data, or none if it needs a header
 * @param chosenKey the scenario key of {@code chosen}, for messages; empty where there is none
 */
public record TableQuery(
        List<Column> columns,
        Map<String, String> chosen,
        List<String> select,
        @Nullable String sheet,
        UnaryOperator<List<String>> implied,
        String chosenKey) {
    /** Asks for every row, with the columns under their usual headings. */
    public static TableQuery of(Column... columns) {
        return new TableQuery(List.of(columns), Map.of(), List.of(), null, first -> List.of(), "");
    }

    /** Returns {@code chosen} from a record of keys that are named as the columns are. */
    public static Map<String, String> chosenIn(@Nullable Record keys) {
        Map<String, String> chosen = new HashMap<>();
        if (keys != null) {
            List<Key> declared = Shape.of(keys.getClass()).keys();
            RecordComponent[] parts = keys.getClass().getRecordComponents();
            for (int i = 0; i < parts.length; i++) {
                try {
                    if (parts[i].getAccessor().invoke(keys) instanceof String heading) {
                        chosen.put(declared.get(i).name(), heading);
                    }
                } catch (ReflectiveOperationException e) {
                    throw new IllegalArgumentException(keys.getClass() + " must be public", e);
                }
            }
        }
        return chosen;
    }
}
