package org.cobeam.campaign.internal.statistics;

import java.util.List;
import org.cobeam.campaign.spi.statistics.Estimate;
import org.cobeam.core.spi.Distribution.Bin;

/**
 * A percentile of pooled samples, with the one half-width that the column {@code ci95} and stopping rules use.
 * {@link PercentileInterval} gives the two ends.
 *
 * <p>It is Woodruff's interval for a cluster sample. With q the pooled p-quantile, M samples in n drops, and c_i of
 * drop i's m_i samples below q, the share below q has the variance n / (n − 1) · Σ r_i², where r_i = (c_i − p m_i) / M.
 * The Student-t interval of that share is mapped through the pooled quantile function, and the longer side is kept.
 *
 * <p>q must be known first, so the drops are passed twice: to the {@link Pool}, then to {@link #add}.
 */
public final class PooledPercentile {
    private final Pool pool;
    private final double share;
    private final double value;
    private final double tiedPart;
    private long drops;
    private double residual;
    private double squares;
    private double baselineProducts;

    public PooledPercentile(Pool pool, double percent) {
        this.pool = pool;
        this.share = percent / 100;
        this.value = pool.quantile(share);
        this.tiedPart = pool.tiedPart(share);
    }

    /** Takes the samples of the next drop. */
    public void add(List<Bin> drop) {
        double excess = 0;
        for (Bin bin : drop) {
            double below = bin.value() < value ? 1 : bin.value() > value ? 0 : tiedPart;
            excess += (below - share) * (double) bin.count();
        }
        residual = drop.isEmpty() ? 0 : excess / (double) pool.samples();
        squares += residual * residual;
        drops += drop.isEmpty() ? 0 : 1;
    }

    /** Notes how this percentile and the baseline's moved together, once both have taken the same drop. */
    public void pairWith(PooledPercentile baseline) {
        baselineProducts += residual * baseline.residual;
    }

    public Estimate estimate() {
        if (drops < 2) {
            return new Estimate(value, Double.NaN, drops);
        }
        // A few drops can agree by luck, so never claim more than independent samples would give.
        double variance = Math.max(
                squares * (double) drops / (double) (drops - 1), share * (1 - share) / (double) pool.samples());
        double reach = Estimate.studentFactor(drops) * Math.sqrt(variance);
        double[] ends = pool.quantiles(share - reach, share + reach);
        // Where the interval of the share leaves [0, 1], the quantile function is continued in a straight line.
        double down = (value - ends[0]) * (reach > share ? reach / share : 1);
        double up = (ends[1] - value) * (reach > 1 - share ? reach / (1 - share) : 1);
        return new Estimate(value, Math.max(down, up), drops);
    }

    /** Returns the paired difference; the two half-widths combine by the correlation of the drops' residuals. */
    public Estimate minus(PooledPercentile baseline) {
        double own = estimate().ci95();
        double other = baseline.estimate().ci95();
        double scale = Math.sqrt(squares * baseline.squares);
        double correlation = scale > 0 ? baselineProducts / scale : 0;
        double ci95 = Math.sqrt(Math.max(0, own * own + other * other - 2 * correlation * own * other));
        return new Estimate(value - baseline.value, ci95, Math.min(drops, baseline.drops));
    }
}
