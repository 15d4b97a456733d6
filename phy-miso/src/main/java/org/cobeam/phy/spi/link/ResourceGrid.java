package org.cobeam.phy.spi.link;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.phy.internal.table.NumberTable;
import org.cobeam.phy.spi.Carrier;

/** The resource blocks of an NR carrier. */
public final class ResourceGrid {
    private ResourceGrid() {}

    /** Returns the carrier's resource blocks (TS 38.104 Table 5.3.2-1), or refuses a bandwidth that NR does not have. */
    public static int prbs(Carrier carrier) {
        List<double[]> rows = NumberTable.read(ResourceGrid.class, "prb-counts.txt").stream()
                .filter(row -> row[1] * 1e3 == carrier.subcarrierSpacingHz())
                .toList();
        for (double[] row : rows) {
            if (Math.abs(row[0] * 1e6 - carrier.bandwidthHz()) < 1) {
                return (int) row[2];
            }
        }
        String bandwidths =
                rows.stream().map(row -> Long.toString(Math.round(row[0]))).collect(Collectors.joining(", "));
        throw new InputException(
                "carrier.bandwidth",
                "at " + Math.round(carrier.subcarrierSpacingHz() / 1e3) + " kHz spacing NR has " + bandwidths
                        + " MHz; choose one, change carrier.subcarrier_spacing, or give link.prbs");
    }

    /** Deals resource blocks to subbands as evenly as they go. */
    public static int[] split(int prbs, int subbands) {
        if (subbands > prbs) {
            throw new InputException("carrier.subbands", "the carrier has only " + prbs + " resource blocks");
        }
        return IntStream.range(0, subbands)
                .map(i -> prbs / subbands + (i < prbs % subbands ? 1 : 0))
                .toArray();
    }
}
