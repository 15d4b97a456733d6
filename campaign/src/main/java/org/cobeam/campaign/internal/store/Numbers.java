package org.cobeam.campaign.internal.store;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as the result files write them: the same text in every locale and on every JDK. */
public final class Numbers {
    public static final int SIGNIFICANT_DIGITS = 10;
    private static final MathContext DIGITS = new MathContext(SIGNIFICANT_DIGITS);

    private Numbers() {}

    /** Returns whole numbers in full, others to ten significant digits, and NaN as an empty text. */
    public static String text(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e18) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
    }

    public static double parse(String text) {
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace("Inf", "Infinity"));
    }
}
