package org.cobeam.mac.internal.scheme.local;

import java.util.Arrays;
import org.cobeam.core.config.Component;
import org.cobeam.mac.LocalScheme;
import org.cobeam.mac.spi.DirtyPaper;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.Vectors;
import org.ejml.data.ZMatrixRMaj;

/**
 * The sum capacity of each cell's broadcast channel, with other cells' mean interference taken as noise. Powers are
 * found in the dual uplink and carried over by uplink-downlink duality (Vishwanath, Jindal and Goldsmith, 2003).
 */
@Component(name = "dpc", help = "Dirty-paper coding within each cell: a rate bound, not for `run`. No exchange.")
public final class Dpc implements LocalScheme, DirtyPaper {
    private static final int POWER_ITERATIONS = 100;

    @Override
    public void formBeams(LocalView view, Beams beams) {
        int first = view.firstUser(view.cell());
        int streams = view.userCount(view.cell());
        int width = ChannelLayout.width(view.antennas());
        double[] h = whitenedOwnChannels(view);
        LeakageSolver solver = new LeakageSolver(view.antennas());
        double[] uplink = uplinkPowers(solver, h, streams, width);
        double[] filters = new double[h.length];
        double[] powers = new double[streams];
        for (int k = streams - 1; k >= 0; k--) {
            solver.factor(h, k, -1, uplink, 1);
            double sinr = uplink[k] * solver.solve(h, k * width, filters, k * width);
            Vectors.scaleTo(1, filters, k * width, width);
            double heard = 1;
            for (int later = k + 1; later < streams; later++) {
                heard += powers[later] * Vectors.gain(h, k * width, filters, later * width, width);
            }
            double gain = Vectors.gain(h, k * width, filters, k * width, width);
            powers[k] = gain > 0 ? sinr * heard / gain : 0;
        }
        double total = Math.max(1, Arrays.stream(powers).sum());
        ZMatrixRMaj direction = new ZMatrixRMaj(view.antennas(), 1);
        for (int k = 0; k < streams; k++) {
            System.arraycopy(filters, k * width, direction.data, 0, width);
            beams.along(first + k, direction, powers[k] / total);
        }
    }

    private static double[] whitenedOwnChannels(LocalView view) {
        int first = view.firstUser(view.cell());
        int width = ChannelLayout.width(view.antennas());
        double[] h = new double[view.userCount(view.cell()) * width];
        for (int k = 0; k < view.userCount(view.cell()); k++) {
            double noise = 1;
            for (int cell = 0; cell < view.cells(); cell++) {
                noise += cell != view.cell() && view.userCount(cell) > 0 ? view.meanSnr(cell, first + k) : 0;
            }
            for (int i = 0; i < width; i++) {
                h[k * width + i] = view.channels().data[(first + k) * width + i] / Math.sqrt(noise);
            }
        }
        return h;
    }

    /** Maximises log det(I + Σ qₖhₖhₖᴴ) over Σ qₖ = 1 by scaling each qₖ with its gradient, whose fixed point is optimal. */
    private static double[] uplinkPowers(LeakageSolver solver, double[] h, int streams, int width) {
        double[] powers = new double[streams];
        double[] scratch = new double[width];
        Arrays.fill(powers, 1.0 / streams);
        for (int iteration = 0; iteration < POWER_ITERATIONS && streams > 1; iteration++) {
            solver.factor(h, streams, -1, powers, 1);
            double total = Double.MIN_NORMAL;
            for (int k = 0; k < streams; k++) {
                powers[k] *= solver.whiten(h, k * width, scratch, 0);
                total += powers[k];
            }
            for (int k = 0; k < streams; k++) {
                powers[k] /= total;
            }
        }
        return powers;
    }
}
