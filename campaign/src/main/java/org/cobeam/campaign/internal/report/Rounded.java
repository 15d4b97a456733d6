package org.cobeam.campaign.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.cobeam.campaign.internal.store.Numbers;
import org.cobeam.campaign.spi.statistics.Estimate;

/**
 * An estimate with no more digits than its interval supports.
 *
 * @param value a dash if there is none
 * @param interval such as {@code ± 0.12} or {@code (3.1 to 4.5)}; empty if there is none, or every drop gave the same value
 */
record Rounded(String value, String interval) {
    static final String TOO_FEW = "(too few drops)";

    private static final int INTERVAL_DIGITS = 2;
    private static final int EXACT_DIGITS = 4;
    private static final int MOST_DIGITS = 6;
    private static final int MOST_DECIMALS = 12;

    static Rounded of(Estimate estimate) {
        return of(estimate, "");
    }

    /** Returns a difference with its sign, as in {@code +4.1 ± 1.2}. */
    static Rounded signed(Estimate difference) {
        return of(difference, "+");
    }

    private static Rounded of(Estimate estimate, String plus) {
        double value = estimate.value();
        if (!Double.isFinite(value)) {
            return new Rounded(Double.isNaN(value) ? "-" : Numbers.text(value), "");
        }
        double reach = (estimate.high() - estimate.low()) / 2;
        if (!(reach > 0 && Double.isFinite(reach))) {
            boolean tooFew = estimate.hasTooFewDrops();
            BigDecimal rounded = round(value, decimals(value, tooFew ? INTERVAL_DIGITS : EXACT_DIGITS));
            return new Rounded(text(rounded.stripTrailingZeros(), plus), tooFew ? TOO_FEW : "");
        }
        // A long upper side must not round away the value itself.
        double shorter = Math.min(value - estimate.low(), estimate.high() - value);
        int decimals = Math.min(
                decimals(shorter > 0 && shorter < reach / 4 ? 4 * shorter : reach, INTERVAL_DIGITS),
                decimals(value, MOST_DIGITS));
        boolean symmetric = reach - shorter <= 1e-4 * reach;
        return new Rounded(
                text(round(value, decimals), plus),
                symmetric
                        ? "± " + round(reach, decimals).toPlainString()
                        : "(" + text(round(estimate.low(), decimals), plus) + " to "
                                + text(round(estimate.high(), decimals), plus) + ")");
    }

    private static String text(BigDecimal number, String plus) {
        return (number.signum() > 0 ? plus : "") + number.toPlainString();
    }

    private static int decimals(double number, int digits) {
        return (int) Math.max(0, Math.min(MOST_DECIMALS, digits - 1 - Math.floor(Math.log10(Math.abs(number)))));
    }

    private static BigDecimal round(double number, int decimals) {
        return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN);
    }

    @Override
    public String toString() {
        return (value + " " + interval).strip();
    }
}
