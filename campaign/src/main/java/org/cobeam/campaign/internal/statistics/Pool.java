package org.cobeam.campaign.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cobeam.core.spi.Distribution.Bin;

/** The samples of many drops in one histogram. Its memory is bounded by the bins that the drops share. */
public final class Pool {
    private final TreeMap<Double, Long> counts = new TreeMap<>();
    private long samples;

    public void add(List<Bin> drop) {
        for (Bin bin : drop) {
            counts.merge(bin.value(), bin.count(), Long::sum);
            samples += bin.count();
        }
    }

    public long samples() {
        return samples;
    }

    /** Returns the smallest value that at least this share of the samples do not exceed; NaN without samples. */
    public double quantile(double share) {
        return quantiles(share)[0];
    }

    /** Returns the {@link #quantile} of each share; the shares must rise. */
    public double[] quantiles(double... shares) {
        double[] values = new double[shares.length];
        Arrays.fill(values, Double.NaN);
        long seen = 0;
        int next = 0;
        for (Map.Entry<Double, Long> bin : counts.entrySet()) {
            seen += bin.getValue();
            // The allowance keeps a rank that is whole on paper, such as 0.07 × 100, from rounding up.
            while (next < shares.length
                    && (double) seen >= Math.min(1, shares[next]) * (double) samples * (1 - 1e-14)) {
                values[next++] = bin.getKey();
            }
        }
        return values;
    }

    /** Returns the values that occur, in rising order. */
    double[] values() {
        return counts.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns the part of the samples equal to {@code quantile(share)} that completes the share. */
    double tiedPart(double share) {
        double value = quantile(share);
        long below = 0;
        for (long count : counts.headMap(value).values()) {
            below += count;
        }
        return (share * (double) samples - (double) below)
                / counts.getOrDefault(value, 1L).doubleValue();
    }
}
