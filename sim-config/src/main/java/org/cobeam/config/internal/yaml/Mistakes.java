package org.cobeam.config.internal.yaml;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.cobeam.core.InputException;

/** The mistakes found so far, so that the user sees them all at once. */
public final class Mistakes {
    private static final int MOST_SHOWN = 50;

    private final Set<Mistake> mistakes = new LinkedHashSet<>();
    private int reports;

    private record Mistake(int line, String text) {}

    public void add(Origin origin, String key, String cause) {
        reports++;
        mistakes.add(new Mistake(origin.line(), origin.place() + ": " + (key.isEmpty() ? "" : key + ": ") + cause));
    }

    /** Counts every report, repeats included, so that a caller can tell whether a step went wrong. */
    public int reports() {
        return reports;
    }

    public void throwIfAny() {
        if (!mistakes.isEmpty()) {
            String more = mistakes.size() > MOST_SHOWN ? "\nand " + (mistakes.size() - MOST_SHOWN) + " more" : "";
            throw new InputException(mistakes.stream()
                    .sorted(Comparator.comparingInt(Mistake::line))
                    .limit(MOST_SHOWN)
                    .map(Mistake::text)
                    .collect(Collectors.joining("\n", "", more)));
        }
    }
}
