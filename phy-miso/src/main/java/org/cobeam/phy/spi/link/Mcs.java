package org.cobeam.phy.spi.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.phy.internal.table.NumberTable;

/**
 * One modulation and coding scheme.
 *
 * @param codeRate information bits over coded bits
 * @param eesmBeta the linear β of the exponential effective SINR
 * @param fits the AWGN error curve at rising code block sizes
 */
public record Mcs(int index, int bitsPerSymbol, double codeRate, double eesmBeta, List<Fit> fits) {
    /** A code block fails with probability Q(1.2816 + (SINR in dB − threshold) / slope): 10 % at the threshold. */
    public record Fit(double codeBlockBits, double thresholdDb, double slopeDb) {}

    /** Returns table 1 (up to 64QAM) or 2 (up to 256QAM) of TS 38.214 5.1.3.1. */
    public static List<Mcs> table(int number) {
        List<Mcs> table = new ArrayList<>();
        for (double[] row : NumberTable.read(Mcs.class, "mcs-table-" + number + ".txt")) {
            List<Fit> fits = IntStream.iterate(3, i -> i < row.length, i -> i + 3)
                    .mapToObj(i -> new Fit(row[i], row[i + 1], row[i + 2]))
                    .toList();
            table.add(new Mcs(table.size(), (int) row[0], row[1] / 1024, row[2], fits));
        }
        return List.copyOf(table);
    }

    public double bitsPerElement() {
        return bitsPerSymbol * codeRate;
    }

    /** Interpolates the error curve in the logarithm of the code block size, and clamps outside the table. */
    Fit fitAt(double codeBlockBits) {
        int upper = 1;
        while (upper < fits.size() - 1 && codeBlockBits > fits.get(upper).codeBlockBits()) {
            upper++;
        }
        Fit low = fits.get(upper - 1);
        Fit high = fits.get(upper);
        double x = Math.log(codeBlockBits / low.codeBlockBits()) / Math.log(high.codeBlockBits() / low.codeBlockBits());
        x = Math.max(0, Math.min(1, x));
        return new Fit(
                codeBlockBits,
                low.thresholdDb() + x * (high.thresholdDb() - low.thresholdDb()),
                low.slopeDb() + x * (high.slopeDb() - low.slopeDb()));
    }
}
