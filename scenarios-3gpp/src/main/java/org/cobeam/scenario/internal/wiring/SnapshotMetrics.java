package org.cobeam.scenario.internal.wiring;

import org.cobeam.scenario.spi.drop.SnapshotSink;

/**
 * One scheme's metrics in one snapshot.
 *
 * @param setSize NaN for a scheme that chooses no set
 */
public record SnapshotMetrics(
        double ratePerCellBpsHz, double exchangeBits, double slowExchangeBits, double setSize, double mutedShare) {
    /** Writes the values in the order of {@link SnapshotSink#METRICS}. */
    void writeTo(double[] out) {
        int next = 0;
        out[next++] = ratePerCellBpsHz;
        out[next++] = exchangeBits;
        out[next++] = slowExchangeBits;
        out[next++] = setSize;
        out[next] = mutedShare;
    }
}
