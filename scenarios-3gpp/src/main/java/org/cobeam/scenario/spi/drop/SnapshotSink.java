package org.cobeam.scenario.spi.drop;

import java.util.List;

/** Receives snapshot results: drops in rising order, and within a drop its schemes in the scenario's order. */
@FunctionalInterface
public interface SnapshotSink {
    /** The names of the entries of {@code metrics}. */
    List<String> METRICS =
            List.of("rate_per_cell_bps_hz", "exchange_bits", "slow_exchange_bits", "set_size", "muted_share");

    /**
     * Takes one scheme's result in one drop. The arrays are reused after the call.
     *
     * @param metrics in the order of {@link #METRICS}; NaN where the scheme does not define one
     * @param userRatesBpsHz each user's rate; its length is the number of users
     * @param servingCells each user's cell
     */
    void accept(long drop, int scheme, double[] metrics, double[] userRatesBpsHz, int[] servingCells);
}
