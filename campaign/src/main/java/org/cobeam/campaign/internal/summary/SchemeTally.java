package org.cobeam.campaign.internal.summary;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cobeam.campaign.internal.statistics.Comparison;
import org.cobeam.campaign.internal.statistics.DropSamples;
import org.cobeam.campaign.internal.statistics.Gain;
import org.cobeam.campaign.internal.statistics.PercentileInterval;
import org.cobeam.campaign.internal.statistics.Pool;
import org.cobeam.campaign.internal.statistics.PooledPercentile;
import org.cobeam.campaign.internal.statistics.Range;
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
    private final Map<String, DropSamples> samples = new LinkedHashMap<>();
    /** Of a scheme's own value and the baseline's, over the drops that define both. Snapshots keep no such sums. */
    private final Map<String, Moments> pairedValues = new LinkedHashMap<>();

    private final Map<String, Moments> pairedBaselines = new LinkedHashMap<>();
    private final Steadiness steadiness = new Steadiness();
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
            double other = baseline.values().getOrDefault(metric, Double.NaN);
            of(differences, metric).add(value - other);
            if (!Double.isNaN(value - other)) {
                of(pairedValues, metric).add(value);
                of(pairedBaselines, metric).add(other);
            }
        });
        drop.distributions().forEach((name, bins) -> pool(name).add(bins));
        wanted.addAll(drop.percentiles());
        steadiness.add(drop.halves());
    }

    Steadiness steadiness() {
        return steadiness;
    }

    /** The second pass, for the percentiles' intervals. */
    void addAgain(DropResult drop) {
        pools.forEach((name, pool) -> samples.computeIfAbsent(name, key -> new DropSamples(pool))
                .add(drop.distributions().getOrDefault(name, List.of())));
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
        percentiles.forEach(
                (key, own) -> estimates.put(key.metric(), interval(key).around(own.estimate())));
        estimates.replaceAll((metric, estimate) -> Range.of(metric).limit(estimate));
        return estimates;
    }

    Map<String, Comparison> against(SchemeTally baseline) {
        Map<String, Comparison> comparisons = new LinkedHashMap<>();
        differences.forEach((metric, moments) -> {
            Moments own = pairedValues.getOrDefault(metric, of(values, metric));
            Moments other = pairedBaselines.getOrDefault(metric, baseline.values.getOrDefault(metric, new Moments()));
            Estimate difference = moments.estimate();
            comparisons.put(
                    metric, new Comparison(difference, Gain.ofMeans(own.estimate(), other.estimate(), difference)));
        });
        percentiles.forEach((key, own) -> Optional.ofNullable(baseline.percentiles.get(key))
                .ifPresent(other -> comparisons.put(
                        key.metric(), interval(key).against(baseline.interval(key), own.minus(other)))));
        comparisons.replaceAll((metric, comparison) -> comparison.limitedFor(metric));
        return comparisons;
    }

    private PercentileInterval interval(Percentile percentile) {
        return new PercentileInterval(
                samples.computeIfAbsent(percentile.distribution(), name -> new DropSamples(pool(name))),
                percentile.percent());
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
