package org.cobeam.validation.internal.paper;

import java.util.List;
import org.cobeam.validation.internal.lab.Trial;

/**
 * One of the paper's two networks, with the settings of its Table II.
 *
 * @param alphas the sizes of set that are reported, at 1 bit a rate
 * @param cellBits N_f, which that comes to
 * @param baselineBits the bits of each scalar of WMMSE, and of each vector of Global
 */
record Size(int antennas, int cells, List<Integer> alphas, int cellBits, int baselineBits) {
    static final Size SMALL = new Size(4, 7, List.of(3, 4), 35, 2);
    static final Size LARGE = new Size(8, 9, List.of(6, 7), 84, 5);
    static final List<Size> BOTH = List.of(SMALL, LARGE);
    static final int WMMSE_ITERATIONS = 2;

    PaperFile file(String stem) {
        return new PaperFile(stem + "-" + antennas + "x" + cells);
    }

    String words() {
        return antennas + " antennas, " + cells + " cells";
    }

    Trial.Setup setup(double snrDb, String scheme) {
        return new Trial.Setup(antennas, cells, snrDb, scheme);
    }

    /** Returns {@code free-set} with a set that does not depend on the channels, as the paper's lemmas assume. */
    static String blindSet(int alpha, String nulling) {
        return "{type: free-set, pick: random-set, alphas: [" + alpha + "], nulling: " + nulling + "}";
    }
}
