package org.cobeam.campaign.internal.summary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cobeam.campaign.internal.store.Numbers;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.campaign.spi.statistics.Moments;

/** Rounds the mean packet counts so that offered = delivered + dropped + pending holds for the printed digits too. */
final class PacketBalance {
    private static final String OFFERED = "packets_offered";
    private static final List<String> PARTS = List.of("packets_delivered", "packets_dropped", "packets_pending");
    private static final int MOST_DECIMALS = 6;

    private PacketBalance() {}

    /** Returns the four rounded means; nothing if the counts themselves do not add up, so that no loss is hidden. */
    static Map<String, Estimate> round(Map<String, Moments> values) {
        Moments offered = values.get(OFFERED);
        if (offered == null
                || !values.keySet().containsAll(PARTS)
                || !Double.isFinite(offered.estimate().value())) {
            return Map.of();
        }
        Function<String, Moments> moments = metric -> Objects.requireNonNull(values.get(metric));
        if (PARTS.stream().map(moments).mapToDouble(Moments::total).sum() != offered.total()) {
            return Map.of();
        }
        int wholeDigits = Long.toString((long) offered.estimate().value()).length();
        int decimals = Math.max(0, Math.min(MOST_DECIMALS, Numbers.SIGNIFICANT_DIGITS - wholeDigits));
        Function<String, BigDecimal> mean = metric ->
                new BigDecimal(moments.apply(metric).estimate().value()).setScale(decimals, RoundingMode.HALF_EVEN);
        // The largest part takes up the rounding of the others, so that a count of zero stays zero.
        String largest = Collections.max(PARTS, Comparator.comparing(mean));
        BigDecimal excess = PARTS.stream().map(mean).reduce(mean.apply(OFFERED).negate(), BigDecimal::add);
        Map<String, Estimate> rounded = new HashMap<>();
        Stream.concat(Stream.of(OFFERED), PARTS.stream()).forEach(metric -> {
            BigDecimal value = metric.equals(largest) ? mean.apply(metric).subtract(excess) : mean.apply(metric);
            Estimate exact = moments.apply(metric).estimate();
            rounded.put(metric, new Estimate(value.doubleValue(), exact.ci95(), exact.drops()));
        });
        return rounded;
    }
}
