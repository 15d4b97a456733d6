package org.cobeam.campaign.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.cobeam.campaign.internal.store.Numbers;
import org.cobeam.campaign.spi.statistics.Estimate;

/**
 * An estimate with no more digits than its interval supports.
 *
 * @param value a dash if there is none
 * @param interval such as {@code ± 0.12}; empty if there is none, or every drop gave the same value
 */
record Rounded(String value, String interval) {
    private static final int INTERVAL_DIGITS = 2;
    private static final int EXACT_DIGITS = 4;
    private static final int MOST_DIGITS = 6;
    private static final int MOST_DECIMALS = 12;

    static Rounded of(Estimate estimate) {
        double value = estimate.value();
        if (!Double.isFinite(value)) {
            return new Rounded(Double.isNaN(value) ? "-" : Numbers.text(value), "");
        }
        if (!(estimate.ci95() > 0 && Double.isFinite(estimate.ci95()))) {
            return new Rounded(
                    round(value, decimals(value, EXACT_DIGITS))
                            .stripTrailingZeros()
                            .toPlainString(),
                    "");
        }
        int decimals = Math.min(decimals(estimate.ci95(), INTERVAL_DIGITS), decimals(value, MOST_DIGITS));
        return new Rounded(
                round(value, decimals).toPlainString(),
                "± " + round(estimate.ci95(), decimals).toPlainString());
    }

    /** Returns a difference with its sign, as in {@code +4.1 ± 1.2}. */
    static Rounded signed(Estimate difference) {
        Rounded rounded = of(difference);
        return difference.value() > 0 ? new Rounded("+" + rounded.value, rounded.interval) : rounded;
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
