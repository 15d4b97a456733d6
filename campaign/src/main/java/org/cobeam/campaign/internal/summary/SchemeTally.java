package org.cobeam.campaign.internal.summary;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cobeam.campaign.internal.statistics.Pool;
import org.cobeam.campaign.internal.statistics.PooledPercentile;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.campaign.spi.statistics.Moments;
import org.cobeam.core.spi.Distribution;
import org.cobeam.core.spi.DropResult;
import org.cobeam.core.spi.DropResult.Percentile;

/** The statistics of one scheme at one sweep point. */
final class SchemeTally {
    private static final String USER_RATE = "user_rate_bps_hz";
    private static final double USER_RATE_STEP_BPS_HZ = 1e-6;

    private final Map<String, Moments> values = new LinkedHashMap<>();
    private final Map<String, Moments> differences = new LinkedHashMap<>();
    private final Map<String, Pool> pools = new LinkedHashMap<>();
    private final Set<Percentile> wanted = new LinkedHashSet<>();
    private final Map<Percentile, PooledPercentile> percentiles = new LinkedHashMap<>();
    private final Distribution userRates = new Distribution(0, USER_RATE_STEP_BPS_HZ);

    void merge(String metric, Moments value, Moments difference) {
        of(values, metric).merge(value);
        of(differences, metric).merge(difference);
    }

    void addUserRate(double rateBpsHz) {
        userRates.add(rateBpsHz);
    }

    /** The first pass over the packet-level drops. */
    void add(DropResult drop, DropResult baseline) {
        drop.values().forEach((metric, value) -> {
            of(values, metric).add(value);
            of(differences, metric).add(value - baseline.values().getOrDefault(metric, Double.NaN));
        });
        drop.distributions().forEach((name, bins) -> pool(name).add(bins));
        wanted.addAll(drop.percentiles());
    }

    /** The second pass, for the percentiles' intervals. */
    void addAgain(DropResult drop) {
        for (Percentile percentile : wanted) {
            percentiles
                    .computeIfAbsent(percentile, key -> new PooledPercentile(pool(key.distribution()), key.percent()))
                    .add(drop.distributions().getOrDefault(percentile.distribution(), List.of()));
        }
    }

    void pairWith(SchemeTally baseline) {
        percentiles.forEach(
                (key, own) -> Optional.ofNullable(baseline.percentiles.get(key)).ifPresent(own::pairWith));
    }

    Map<String, Estimate> estimates() {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        values.forEach((metric, moments) -> estimates.put(metric, moments.estimate()));
        estimates.putAll(PacketBalance.round(values));
        percentiles.forEach((key, own) -> estimates.put(key.metric(), own.estimate()));
        return estimates;
    }

    Map<String, Estimate> minus(SchemeTally baseline) {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        differences.forEach((metric, moments) -> estimates.put(metric, moments.estimate()));
        percentiles.forEach((key, own) -> Optional.ofNullable(baseline.percentiles.get(key))
                .ifPresent(other -> estimates.put(key.metric(), own.minus(other))));
        return estimates;
    }

    /** Returns the distributions that have samples. */
    Map<String, Pool> pools() {
        Map<String, Pool> all = new LinkedHashMap<>(pools);
        all.computeIfAbsent(USER_RATE, name -> new Pool()).add(userRates.bins());
        all.values().removeIf(pool -> pool.samples() == 0);
        return all;
    }

    private Pool pool(String name) {
        return pools.computeIfAbsent(name, key -> new Pool());
    }

    private static Moments of(Map<String, Moments> map, String metric) {
        return map.computeIfAbsent(metric, key -> new Moments());
    }
}
