package org.cobeam.config.spi.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares names as people type them, and suggests the one that was meant. */
public final class Names {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}_\\p{Pd}\\p{Cf}]+");
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 40;
    private static final int MOST_QUOTED = 100;

    private Names() {}

    /** Drops case, spaces, hyphens and underscores, so that {@code Tx Power} equals {@code tx_power}. */
    public static String fold(String name) {
        return SEPARATORS.matcher(normal(name)).replaceAll("");
    }

    /** Drops case, and the differences between Unicode's ways to write one letter. */
    public static String normal(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Quotes the texts that are not empty, for a message. */
    public static String list(Collection<String> texts) {
        List<String> named = texts.stream().filter(text -> !text.isEmpty()).toList();
        return named.stream().limit(MOST_QUOTED).map(Names::quote).collect(Collectors.joining(", "))
                + (named.size() > MOST_QUOTED ? " and " + (named.size() - MOST_QUOTED) + " more" : "");
    }

    /** Words a number of things, as in {@code 1 row} and {@code 2 rows}. */
    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    /** Quotes a user's text for a one-line message. */
    public static String quote(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + CONTROLS.matcher(cut).replaceAll("?") + "'";
    }

    /** Returns "did you mean ...?" if a known name is near, or else the known names. */
    public static String hint(String name, Collection<String> known) {
        String folded = fold(name);
        return nearest(name, known)
                .or(() -> known.stream()
                        .filter(k -> folded.length() > 2 && fold(k).length() > 2)
                        .filter(k -> fold(k).contains(folded) || folded.contains(fold(k)))
                        .min(Comparator.comparingInt(k -> distance(folded, fold(k)))))
                .map(k -> "did you mean '" + k + "'?")
                .orElseGet(() -> known.isEmpty()
                        ? "there are none"
                        : "choose from " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", ")));
    }

    /** Finds the known name within one slip of typing for every four letters. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String folded = fold(name);
        return known.stream()
                .filter(k -> Math.abs(fold(k).length() - folded.length()) <= 3)
                .filter(k -> distance(folded, fold(k)) <= Math.min(3, (fold(k).length() + 1) / 4))
                .min(Comparator.comparingInt(k -> distance(folded, fold(k))));
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    public static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
