package org.cobeam.phy.spi.link;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cobeam.core.spi.Decibels;

/** An MCS on a number of resource blocks, with its error curve. */
public final class BlockFormat {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double TEN_PERCENT_QUANTILE = 1.2816;
    private static final double CERTAIN_QUANTILE = 7;

    private final Mcs mcs;
    private final BlockSize size;
    private final double thresholdDb;
    private final double slopeDb;

    /** Creates a format for a receiver that needs {@code marginDb} more SINR than an ideal one. */
    public BlockFormat(Mcs mcs, int elementsPerPrb, int prbs, double marginDb) {
        this.mcs = mcs;
        size = BlockSize.of(elementsPerPrb, prbs, mcs.bitsPerSymbol(), mcs.codeRate());
        Mcs.Fit fit = mcs.fitAt(size.codeBlockBits());
        thresholdDb = fit.thresholdDb() + marginDb;
        slopeDb = fit.slopeDb();
    }

    public Mcs mcs() {
        return mcs;
    }

    public BlockSize size() {
        return size;
    }

    /** Returns the exponential effective SINR, −β·ln(mean of exp(−γ / β)), of linear SINRs γ weighted by their PRBs. */
    public double effectiveSinr(double[] sinrs, int[] prbs, int count) {
        if (count == 1) {
            return sinrs[0];
        }
        double least = sinrs[0];
        for (int i = 1; i < count; i++) {
            least = Math.min(least, sinrs[i]);
        }
        double sum = 0;
        int total = 0;
        for (int i = 0; i < count; i++) {
            sum += prbs[i] * Math.exp((least - sinrs[i]) / mcs.eesmBeta());
            total += prbs[i];
        }
        return least - mcs.eesmBeta() * Math.log(sum / total);
    }

    /** Returns the probability that any code block fails, at a linear effective SINR. */
    public double errorProbability(double effectiveSinr) {
        double quantile = TEN_PERCENT_QUANTILE + (Decibels.fromRatio(effectiveSinr) - thresholdDb) / slopeDb;
        if (Math.abs(quantile) > CERTAIN_QUANTILE) {
            return quantile > 0 ? 0 : 1;
        }
        return 1 - Math.pow(NORMAL.cumulativeProbability(quantile), size.codeBlocks());
    }

    /** Returns the linear effective SINR at which the block fails with the given probability. */
    public double sinrFor(double errorProbability) {
        double quantile = NORMAL.inverseCumulativeProbability(Math.pow(1 - errorProbability, 1.0 / size.codeBlocks()));
        return Decibels.toRatio(thresholdDb + slopeDb * (quantile - TEN_PERCENT_QUANTILE));
    }
}
