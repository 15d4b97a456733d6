package org.cobeam.mac.internal.scheme.freeset;

import java.util.Arrays;
import org.cobeam.phy.spi.lanes.Lanes;

/** Rounds the rates that one cell reports, in every lane of a {@link FreeSetBatch}, as {@link RateCodec} does. */
final class LaneReports {
    private final Codebooks.Shelf shelf;
    private final Candidates candidates;
    private final int antennas;

    /** 1 + SNR for each set that holds the user at hand. */
    private final double[][] report;

    /** The SNR step of the codebooks, [user][lane]. */
    private final int[][] steps;

    LaneReports(Codebooks.Shelf shelf, Candidates candidates, int antennas) {
        this.shelf = shelf;
        this.candidates = candidates;
        this.antennas = antennas;
        report = Lanes.arrays(candidates.setsOf(0).length);
        steps = new int[candidates.users()][Lanes.COUNT];
    }

    void setBeamSnr(int lane, int user, double snr) {
        steps[user][lane] = shelf.step(snr);
    }

    /** Returns arrays of ones, to be multiplied by each set's 1 + SNR. */
    double[][] begin() {
        for (double[] ofSet : report) {
            Arrays.fill(ofSet, 1);
        }
        return report;
    }

    /** Multiplies the products of a user's sets by the rounded report. Lanes that share a codebook go together. */
    void multiplyRounded(int user, double[][] products) {
        int[] step = steps[user];
        for (int from = 0, to = 0; from < step.length; from = to) {
            while (to < step.length && step[to] == step[from]) {
                to++;
            }
            for (int size = 1, set = 0; size <= candidates.largestSize(); size++) {
                for (; set < candidates.firstOfSize(user, size + 1); set++) {
                    shelf.book(antennas - size + 1, step[from]).multiplyRounded(report[set], from, to, products[set]);
                }
            }
        }
    }
}
