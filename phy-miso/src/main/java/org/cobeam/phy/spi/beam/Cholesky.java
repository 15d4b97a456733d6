package org.cobeam.phy.spi.beam;

import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.sums.RowSums;

/** Solves M x = b for a Hermitian M = L Lᴴ. Matrices lie row by row, and only their lower triangles are read. */
final class Cholesky {
    private static final int SHORTEST_SUM = 4;

    /** The doubles of a row. */
    private final int width;

    /** L below the diagonal. */
    final double[] lower;

    /** 1 / Lᵢᵢ. */
    final double[] inverseDiagonal;

    private final RowSums sums;

    /** Lᴴ above the diagonal, which only large matrices use. */
    private final double[] upper;

    private final double[] taken;

    Cholesky(int mostRows) {
        width = ChannelLayout.width(mostRows);
        lower = new double[mostRows * width];
        inverseDiagonal = new double[mostRows];
        sums = RowSums.forAntennas(mostRows);
        upper = new double[RowSums.isWide(mostRows) ? lower.length : 0];
        taken = new double[width];
    }

    /** Factors M = matrix + diag(shifts). Returns the least share of its diagonal entry that a pivot kept; 0 if M is singular. */
    double factor(double[] matrix, double[] shifts, int rows) {
        return RowSums.isWide(rows) ? factorByColumns(matrix, shifts, rows) : factorByEntries(matrix, shifts, rows);
    }

    /** Column i of L needs Σₖ Lᵢₖ·conj(Lⱼₖ) for all j from i on, which is a sum of the earlier rows of Lᴴ. */
    private double factorByColumns(double[] matrix, double[] shifts, int rows) {
        double leastShare = 1;
        for (int i = 0, row = 0; i < rows; i++, row += width) {
            // The last columns take in some that are done, since short sums are no quicker.
            int first = Math.min(i, rows - SHORTEST_SUM);
            sums.sum(lower, row, row + 2 * i, upper, 2 * first, width, 2 * (rows - first), taken, 2 * first);
            double diagonal = matrix[row + 2 * i] + shifts[i];
            double pivot = diagonal - taken[2 * i];
            double inverse = 1 / Math.sqrt(pivot);
            for (int j = 2 * i + 2, entry = row + width + 2 * i; j < 2 * rows; j += 2, entry += width) {
                double re = (matrix[entry] - taken[j]) * inverse;
                double im = (matrix[entry + 1] + taken[j + 1]) * inverse;
                lower[entry] = re;
                lower[entry + 1] = im;
                upper[row + j] = re;
                upper[row + j + 1] = -im;
            }
            inverseDiagonal[i] = inverse;
            leastShare = Math.min(leastShare, share(pivot, diagonal));
        }
        return leastShare;
    }

    private double factorByEntries(double[] matrix, double[] shifts, int rows) {
        double leastShare = 1;
        for (int i = 0, row = 0; i < rows; i++, row += width) {
            double diagonal = matrix[row + 2 * i] + shifts[i];
            double pivot = diagonal;
            for (int j = 0, other = 0; j < i; j++, other += width) {
                double re = matrix[row + 2 * j];
                double im = matrix[row + 2 * j + 1];
                for (int k = 0; k < 2 * j; k += 2) {
                    re -= lower[row + k] * lower[other + k] + lower[row + k + 1] * lower[other + k + 1];
                    im -= lower[row + k + 1] * lower[other + k] - lower[row + k] * lower[other + k + 1];
                }
                re *= inverseDiagonal[j];
                im *= inverseDiagonal[j];
                lower[row + 2 * j] = re;
                lower[row + 2 * j + 1] = im;
                pivot -= re * re + im * im;
            }
            inverseDiagonal[i] = 1 / Math.sqrt(pivot);
            leastShare = Math.min(leastShare, share(pivot, diagonal));
        }
        return leastShare;
    }

    /** A pivot near underflow counts as none, since the solution could overflow. */
    private static double share(double pivot, double diagonal) {
        return pivot > 1e-200 ? pivot / diagonal : 0;
    }

    /** Replaces b by L⁻¹b, and returns its power. The entries before {@code first} must be zero. */
    double forward(double[] b, int at, int first, int rows) {
        double power = 0;
        for (int i = first; i < rows; i++) {
            double re = b[at + 2 * i];
            double im = b[at + 2 * i + 1];
            for (int k = 2 * first, row = i * width; k < 2 * i; k += 2) {
                re -= lower[row + k] * b[at + k] - lower[row + k + 1] * b[at + k + 1];
                im -= lower[row + k] * b[at + k + 1] + lower[row + k + 1] * b[at + k];
            }
            re *= inverseDiagonal[i];
            im *= inverseDiagonal[i];
            b[at + 2 * i] = re;
            b[at + 2 * i + 1] = im;
            power += re * re + im * im;
        }
        return power;
    }

    /** Replaces b by L⁻ᴴb. */
    void backward(double[] b, int at, int rows) {
        for (int i = rows - 1; i >= 0; i--) {
            double re = b[at + 2 * i] * inverseDiagonal[i];
            double im = b[at + 2 * i + 1] * inverseDiagonal[i];
            b[at + 2 * i] = re;
            b[at + 2 * i + 1] = im;
            for (int k = 0, row = i * width; k < 2 * i; k += 2) {
                b[at + k] -= lower[row + k] * re + lower[row + k + 1] * im;
                b[at + k + 1] -= lower[row + k] * im - lower[row + k + 1] * re;
            }
        }
    }
}
