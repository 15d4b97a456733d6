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

    /** Returns the carrier's resource blocks (TS 38.104 Tables 5.3.2-1 and -2), or refuses a bandwidth that NR does not have. */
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

    /**
     * Returns the number of subbands that NR reports on, with the larger of its two sizes (TS 38.214 Table 5.2.1.4-2). A
     * bandwidth that NR does not have is taken to be 90 % full.
     */
    public static int reportingSubbands(Carrier carrier) {
        int prbs = NumberTable.read(ResourceGrid.class, "prb-counts.txt").stream()
                .filter(row -> row[1] * 1e3 == carrier.subcarrierSpacingHz()
                        && Math.abs(row[0] * 1e6 - carrier.bandwidthHz()) < 1)
                .map(row -> (int) row[2])
                .findFirst()
                .orElse((int) Math.min(275, 0.9 * carrier.bandwidthHz() / (12 * carrier.subcarrierSpacingHz())));
        int size = prbs <= 72 ? 8 : prbs <= 144 ? 16 : 32;
        return prbs < 24 ? 1 : (prbs + size - 1) / size;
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
