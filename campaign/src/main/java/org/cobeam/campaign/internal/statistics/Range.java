package org.cobeam.campaign.internal.statistics;

import java.util.Set;
import org.cobeam.campaign.spi.statistics.Estimate;

/** The values that a metric can take, known from its name. */
public record Range(double least, double most) {
    private static final Set<String> OTHER_SHARES = Set.of("bler_first_tx", "jain_index", "resource_utilisation");

    public static Range of(String metric) {
        String plain = metric.replaceFirst("(?s)\\[.*", "");
        if (plain.endsWith("_db") || plain.startsWith("driver_")) {
            return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        return new Range(0, plain.endsWith("_share") || OTHER_SHARES.contains(plain) ? 1 : Double.POSITIVE_INFINITY);
    }

    /** Tells whether zero means nothing of the quantity, without which a gain in percent has no meaning. */
    public static boolean hasGain(String metric) {
        return !metric.replaceFirst("(?s)\\[.*", "").endsWith("_db");
    }

    public Estimate limit(Estimate value) {
        return value.within(least, most);
    }

    public Estimate limitDifference(Estimate difference) {
        return difference.within(least - most, most - least);
    }
}
