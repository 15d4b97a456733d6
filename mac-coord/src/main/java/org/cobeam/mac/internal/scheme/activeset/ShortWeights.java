package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.mac.Message;
import org.cobeam.mac.MessageWriter;
import org.cobeam.phy.LocalView;

/** Sends schedulers' weights inside a budget, on a logarithmic grid from 2⁻³² to 2³²: within 9 % with 8 bits. */
final class ShortWeights {
    private static final int MOST_BITS = 8;
    /** With fewer bits, a step would be more than a factor of 4. */
    private static final int FEWEST_BITS = 5;

    private static final double LOWEST_LOG = -32 * Math.log(2);
    private static final double LOG_RANGE = 64 * Math.log(2);

    private ShortWeights() {}

    /** Tells whether every cell has room for its weights. */
    static boolean fit(LocalView view, int budgetBits) {
        for (int cell = 0; cell < view.cells() && view.weighted(); cell++) {
            if (FEWEST_BITS * view.userCount(cell) > budgetBits) {
                return false;
            }
        }
        return true;
    }

    /** Returns the bits that all of a cell's weights take. */
    static int bits(LocalView view, int cell, int budgetBits) {
        return view.userCount(cell) * bitsEach(view, cell, budgetBits);
    }

    static void write(LocalView view, int budgetBits, MessageWriter report) {
        int cell = view.cell();
        int bits = bitsEach(view, cell, budgetBits);
        for (int user = view.firstUser(cell), end = user + view.userCount(cell); user < end; user++) {
            double steps = (Math.log(view.weight(user)) - LOWEST_LOG) / LOG_RANGE * (1 << bits);
            report.write(Math.max(0, Math.min((1 << bits) - 1, Math.round(steps))), bits);
        }
    }

    /** Reads the sender's weights into their users' places. */
    static void read(LocalView view, int budgetBits, Message report, double[] weights) {
        int cell = report.from();
        int bits = bitsEach(view, cell, budgetBits);
        for (int user = view.firstUser(cell), end = user + view.userCount(cell); user < end; user++) {
            weights[user] = bits == 0 ? 1 : Math.exp(LOWEST_LOG + report.read(bits) * LOG_RANGE / (1 << bits));
        }
    }

    private static int bitsEach(LocalView view, int cell, int budgetBits) {
        return view.weighted() ? Math.min(MOST_BITS, budgetBits / view.userCount(cell)) : 0;
    }
}
