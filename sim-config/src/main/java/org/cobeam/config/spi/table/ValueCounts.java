package org.cobeam.config.spi.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cobeam.config.spi.text.Names;

/** Counts the rows that hold each value, for messages. It keeps the first few thousand values only. */
public final class ValueCounts {
    private static final int MOST_KEPT = 5000;
    private static final int MOST_LISTED = 12;

    private final Map<String, Long> counts = new LinkedHashMap<>();

    public void add(String value) {
        if (counts.size() < MOST_KEPT || counts.containsKey(value)) {
            counts.merge(value, 1L, Long::sum);
        }
    }

    /** Returns the values, the commonest first. */
    public List<String> values() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Lists the commonest values with their counts, as in {@code 'LTE' (12), 'GSM' (3)}. */
    @Override
    public String toString() {
        return values().stream()
                        .limit(MOST_LISTED)
                        .map(value -> Names.quote(value) + " (" + counts.get(value) + ")")
                        .collect(Collectors.joining(", "))
                + (counts.size() > MOST_LISTED ? " and others" : "");
    }
}
