package org.cobeam.phy.spi.receiver;

import java.util.Arrays;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.Vectors;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * The weights u, ‖u‖ = 1, with which a user best hears its own cell: the strongest eigenvector of Gᵣₛ = hᵣᴴhₛ. Behind them
 * any link is one vector, Σ uᵣhᵣ. A user sounds through them, so that is the channel which cells see.
 */
public final class Combiner {
    /** G is raised to the 2⁷th power. An eigenvalue that this cannot tell from the largest is as good, within 0.02 dB. */
    private static final int SQUARINGS = 7;

    private final ChannelLayout layout;
    private final int rows;
    private ZMatrixRMaj gram;
    private ZMatrixRMaj square;

    public Combiner(ChannelLayout layout) {
        this.layout = layout;
        rows = layout.userAntennas();
        gram = new ZMatrixRMaj(rows, rows);
        square = new ZMatrixRMaj(rows, rows);
    }

    /** Writes the weights for a serving link. The first is real and not negative, so that they change smoothly in time. */
    public void find(double[] link, int at, double[] weights, int weightsAt) {
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < rows; j++) {
                Vectors.product(
                        link,
                        at + layout.offset(i),
                        link,
                        at + layout.offset(j),
                        layout.width(),
                        gram.data,
                        2 * (i * rows + j));
            }
        }
        for (int i = 0; i < SQUARINGS; i++) {
            Vectors.scaleTo(1, gram.data, 0, gram.getDataLength());
            CommonOps_ZDRM.mult(gram, gram, square);
            ZMatrixRMaj spare = gram;
            gram = square;
            square = spare;
        }
        int strongest = 0;
        for (int i = 1; i < rows; i++) {
            strongest = gram.getReal(i, i) > gram.getReal(strongest, strongest) ? i : strongest;
        }
        double firstRe = gram.getReal(0, strongest) + Double.MIN_NORMAL;
        double firstIm = gram.getImag(0, strongest);
        double size = Math.abs(firstRe) + Math.abs(firstIm);
        for (int i = 0; i < rows; i++) {
            double re = gram.getReal(i, strongest);
            double im = gram.getImag(i, strongest);
            weights[weightsAt + 2 * i] = re * (firstRe / size) + im * (firstIm / size);
            weights[weightsAt + 2 * i + 1] = im * (firstRe / size) - re * (firstIm / size);
        }
        if (gram.getReal(strongest, strongest) == 0) {
            weights[weightsAt] = 1;
        }
        Vectors.scaleTo(1, weights, weightsAt, ChannelLayout.width(rows));
    }

    /** Writes Σ uᵣhᵣ of a link. */
    public void apply(double[] weights, int weightsAt, double[] link, int at, double[] out, int outAt) {
        int width = layout.width();
        Arrays.fill(out, outAt, outAt + width, 0);
        for (int row = 0, from = at; row < rows; row++, from += width) {
            double re = weights[weightsAt + 2 * row];
            double im = weights[weightsAt + 2 * row + 1];
            for (int i = 0; i < width; i += 2) {
                out[outAt + i] += re * link[from + i] - im * link[from + i + 1];
                out[outAt + i + 1] += re * link[from + i + 1] + im * link[from + i];
            }
        }
    }
}
