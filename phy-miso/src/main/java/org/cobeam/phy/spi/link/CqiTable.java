package org.cobeam.phy.spi.link;

import java.util.List;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.RateCurve;

/** The 4-bit CQI of TS 38.214 5.2.2.1: a user reports the highest entry at which at most 10 % of blocks would fail. */
public final class CqiTable {
    /** For CQI 2 to 15 of Tables 5.2.2.1-2 and -3, the MCS of the matching table that has the same efficiency. */
    private static final List<List<Integer>> EQUAL_MCS = List.of(
            List.of(0, 2, 4, 6, 8, 11, 13, 15, 18, 20, 22, 24, 26, 28),
            List.of(1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27));

    private static final double LOWEST_EFFICIENCY = 2 * 78 / 1024.0;

    /** The least linear SINR of each CQI. CQI 0 means "out of range", which a cell takes as 3 dB below CQI 1. */
    private final double[] sinrs = new double[16];

    public CqiTable(int mcsTable, double marginDb) {
        List<Mcs> table = Mcs.table(mcsTable);
        for (int cqi = 2; cqi < sinrs.length; cqi++) {
            sinrs[cqi] = thresholdSinr(table.get(equalMcs(mcsTable, cqi)), marginDb);
        }
        // CQI 1 lies below every MCS, so it gets the lowest one's gap to Shannon's limit.
        sinrs[1] = thresholdSinr(table.get(0), marginDb)
                * RateCurve.shannonSinr(LOWEST_EFFICIENCY)
                / RateCurve.shannonSinr(table.get(0).bitsPerElement());
        sinrs[0] = sinrs[1] / 2;
    }

    /** Returns the CQI of a linear SINR. */
    public int cqi(double sinr) {
        int cqi = 0;
        for (int step = sinrs.length / 2; step > 0; step /= 2) {
            cqi += sinr >= sinrs[cqi + step] ? step : 0;
        }
        return cqi;
    }

    /** Returns the linear SINR that a cell takes a CQI to mean. */
    public double sinr(int cqi) {
        return sinrs[cqi];
    }

    static int equalMcs(int mcsTable, int cqi) {
        return EQUAL_MCS.get(mcsTable - 1).get(cqi - 2);
    }

    private static double thresholdSinr(Mcs mcs, double marginDb) {
        return Decibels.toRatio(mcs.fitAt(Double.MAX_VALUE).thresholdDb() + marginDb);
    }
}
