package org.cobeam.phy.spi.beam;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;

/**
 * One user's SLNR h₀ᴴ(I + Σ hⱼhⱼᴴ)⁻¹h₀ for every set of other users j. It is the Schur complement of their rows in the Gram
 * matrix, once 1 is added to their diagonal entries. Users are eliminated last first, so each step leaves a smaller triangle.
 */
public final class SubsetSlnrs {
    /** The Gram matrix squares the condition number. Below this share of its diagonal entry, a result has too few digits left. */
    private static final double LEAST_SHARE = 1e-6;

    private final int width;

    /** Packed lower triangles, by their number of rows. */
    private final double[][] triangles;

    private final double[] leastPivots;
    private double[] slnrs = new double[0];
    private int fewest;
    private boolean accurate;

    public SubsetSlnrs(int antennas, int mostUsers) {
        width = ChannelLayout.width(antennas);
        triangles = new double[mostUsers + 1][];
        Arrays.setAll(triangles, rows -> new double[row(rows)]);
        leastPivots = new double[mostUsers];
    }

    /**
     * Writes the SLNRs of all sets of at least {@code fewestOthers}, and perhaps of more.
     *
     * @param channels [user][antenna], with the beam's own user first
     * @param out by set: bit j − 1 stands for user j
     * @return false if the channels are too ill-conditioned for this method, so that {@code out} is not to be trusted
     */
    public boolean compute(double[] channels, int users, int fewestOthers, double[] out) {
        double[] gram = triangles[users];
        for (int i = 0, at = 0; i < users; i++) {
            for (int j = 0; j <= i; j++, at += 2) {
                Vectors.product(channels, i * width, channels, j * width, width, gram, at);
            }
            gram[at - 2] += i == 0 ? 0 : 1;
            leastPivots[i] = LEAST_SHARE * gram[at - 2];
        }
        slnrs = out;
        fewest = fewestOthers;
        accurate = true;
        descend(gram, users - 1, 0);
        return accurate;
    }

    private static int row(int index) {
        return index * (index + 1);
    }

    /** Adds to a set every choice of users 1 to {@code others}. */
    private void descend(double[] value, int others, int set) {
        for (int k = others; k > 2 && Integer.bitCount(set) + k >= fewest; k--) {
            eliminate(value, k, triangles[k]);
            descend(triangles[k], k - 1, set | 1 << (k - 1));
        }
        slnrs[set] = value[0];
        if (others == 1) {
            slnrs[set | 1] = checked(value[0] - (value[2] * value[2] + value[3] * value[3]) / value[4], 0);
        } else if (others > 1) {
            addLastTwo(value, set);
        }
    }

    private void eliminate(double[] value, int k, double[] next) {
        int pivotRow = row(k);
        double inverse = 1 / checked(value[pivotRow + 2 * k], k);
        for (int i = pivotRow, at = 0; i < pivotRow + 2 * k; i += 2) {
            double re = value[i] * inverse;
            double im = value[i + 1] * inverse;
            int j = pivotRow;
            for (; j != i; j += 2, at += 2) {
                next[at] = value[at] - (re * value[j] + im * value[j + 1]);
                next[at + 1] = value[at + 1] - (re * value[j + 1] - im * value[j]);
            }
            next[at] = value[at] - (re * value[i] + im * value[i + 1]);
            at += 2;
        }
    }

    /**
     * The three sets that users 1 and 2 add are three quarters of all, and are worked out in registers. Row 1 begins at 2 with
     * its diagonal entry at 4, and row 2 at 6 with its own at 10. The last result is the least, so only that is checked.
     */
    private void addLastTwo(double[] value, int set) {
        double inverse = 1 / checked(value[10], 2);
        double re = value[8] * inverse;
        double im = value[9] * inverse;
        double own = value[0] - (value[6] * value[6] + value[7] * value[7]) * inverse;
        double restRe = value[2] - (re * value[6] + im * value[7]);
        double restIm = value[3] - (re * value[7] - im * value[6]);
        double pivot = checked(value[4] - (re * value[8] + im * value[9]), 1);
        slnrs[set | 1] = value[0] - (value[2] * value[2] + value[3] * value[3]) / value[4];
        slnrs[set | 2] = own;
        slnrs[set | 3] = checked(own - (restRe * restRe + restIm * restIm) / pivot, 0);
    }

    private double checked(double entry, int user) {
        if (!(entry >= leastPivots[user])) {
            accurate = false;
        }
        return entry;
    }
}
