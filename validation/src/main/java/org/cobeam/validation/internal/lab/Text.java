package org.cobeam.validation.internal.lab;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers as the findings show them, in any locale. */
public final class Text {
    private Text() {}

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Returns a round number, such as a setting, without trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public static String list(Stream<?> items) {
        return items.map(String::valueOf).collect(Collectors.joining(", "));
    }
}
