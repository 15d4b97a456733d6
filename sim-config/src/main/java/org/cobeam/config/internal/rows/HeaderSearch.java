package org.cobeam.config.internal.rows;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Tells a header from titles and from data.
 *
 * @param wanted counts the wanted columns among some headings
 * @param implied gives the headings of a file that starts with this row of data, or none if it needs a header
 */
public record HeaderSearch(ToIntFunction<List<String>> wanted, UnaryOperator<List<String>> implied) {
    static final int MOST_TITLE_LINES = 50;
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d.,]++(?:[eE][-+]?\\d+)?");

    /**
     * Rates a line as the header; 0 is for one that cannot be. Wanted columns count most. Without any, the widest line
     * of words wins, so that a message can say what the file has.
     */
    long rate(List<String> fields) {
        boolean words = fields.stream().noneMatch(field -> NUMBER.matcher(field).matches());
        long found = wanted.applyAsInt(fields);
        if (found > 1 || (found == 1 && words)) {
            return found << Integer.SIZE;
        }
        long named = fields.stream().filter(field -> !field.isEmpty()).count();
        return words && named > 1 ? named : 0;
    }
}
