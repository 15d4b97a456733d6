package org.cobeam.campaign.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cobeam.core.spi.Distribution.Bin;

/**
 * The samples of a {@link Pool}, kept apart by drop, because the drop and not the sample is the independent unit. Beyond
 * {@value #MOST_GROUPS} drops, they are dealt in turn to that many groups, which bounds the memory.
 */
public final class DropSamples {
    private static final int MOST_GROUPS = 100;
    private static final int RESAMPLES = 999;

    private final Pool pool;
    private final double[] values;
    /** For each group, how many of its samples do not exceed each of the values. */
    private final List<double[]> groups = new ArrayList<>();

    private long added;
    private long drops;

    /** Takes the pool of all the drops that {@link #add} will be given. */
    public DropSamples(Pool pool) {
        this.pool = pool;
        values = pool.values();
    }

    /** Takes the samples of the next drop, also if it has none, so that the groups of all schemes stay paired. */
    public void add(List<Bin> drop) {
        if (groups.size() < MOST_GROUPS) {
            groups.add(new double[values.length]);
        }
        double[] group = groups.get((int) (added++ % MOST_GROUPS));
        double[] counts = new double[values.length];
        drop.forEach(bin -> counts[Arrays.binarySearch(values, bin.value())] += (double) bin.count());
        double seen = 0;
        for (int i = 0; i < values.length; i++) {
            seen += counts[i];
            group[i] += seen;
        }
        drops += drop.isEmpty() ? 0 : 1;
    }

    Pool pool() {
        return pool;
    }

    /** Returns how many independent units have samples. */
    long units() {
        return Math.min(drops, MOST_GROUPS);
    }

    /** Returns how many independent samples would fix the share below this quantile as well as the drops do. */
    double effectiveSamples(double share) {
        int index = Arrays.binarySearch(values, pool.quantile(share));
        double tiedPart = pool.tiedPart(share);
        double samples = (double) pool.samples();
        double squares = 0;
        for (double[] group : groups) {
            double below = index == 0 ? 0 : group[index - 1];
            double residual = (below + tiedPart * (group[index] - below) - share * group[values.length - 1]) / samples;
            squares += residual * residual;
        }
        double units = (double) units();
        // A few drops can agree by luck, so never claim more than independent samples would give.
        return Math.min(samples, share * (1 - share) / (squares * units / (units - 1)));
    }

    /** Returns the quantile of each bootstrap resample of the drops. Every scheme gets the same resamples. */
    double[] resampledQuantiles(double share) {
        // The algorithm of Random is specified, so the tables are the same on every JDK.
        Random random = new Random(1);
        double[][] drawn = new double[groups.size()][];
        double[] quantiles = new double[RESAMPLES];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            Arrays.setAll(drawn, unused -> groups.get(random.nextInt(drawn.length)));
            quantiles[resample] = quantile(drawn, share);
        }
        return quantiles;
    }

    private double quantile(double[][] drawn, double share) {
        int low = 0;
        int high = values.length - 1;
        double rank = share * samplesUpTo(drawn, high) * (1 - 1e-14);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (samplesUpTo(drawn, middle) >= rank) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return rank > 0 ? values[low] : Double.NaN;
    }

    private static double samplesUpTo(double[][] drawn, int index) {
        double samples = 0;
        for (double[] group : drawn) {
            samples += group[index];
        }
        return samples;
    }
}
