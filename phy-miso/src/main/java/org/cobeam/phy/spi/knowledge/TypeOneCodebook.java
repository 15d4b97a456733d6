package org.cobeam.phy.spi.knowledge;

import java.util.List;
import java.util.stream.Stream;
import org.cobeam.core.InputException;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.beam.Vectors;

/**
 * The Type I single-panel codebook for one layer, mode 1 (TS 38.214 5.2.2.2.1). A precoder is [v; jⁿ·v] / √P for P ports,
 * where the beam v(l, m) has exp(j2π(l·n1 / (O1·N1) + m·n2 / (O2·N2))) at n1·N2 + n2, and n is 0 to 3.
 */
public final class TypeOneCodebook {
    public static final int CO_PHASES = 4;

    private static final int OVERSAMPLING = 4;

    /** The (N1, N2) of Table 5.2.2.2.1-2, and one pair for the codebook of two ports. */
    private static final List<PortGrid> SHAPES = Stream.of(new int[][] {
                {1, 1}, {2, 1}, {2, 2}, {4, 1}, {3, 2}, {6, 1}, {4, 2}, {8, 1}, {4, 3}, {6, 2}, {12, 1}, {4, 4}, {8, 2},
                {16, 1}
            })
            .map(shape -> new PortGrid(shape[0], shape[1], 2))
            .toList();

    private final int halfWidth;
    private final int beams;

    /** [beam][port of one polarisation], with entries of size 1 / √P. */
    private final double[] vectors;

    /** Builds the codebook of an array, or refuses one that has none. */
    public TypeOneCodebook(PortGrid grid) {
        check(grid);
        int across = grid.columns() == 1 ? 1 : OVERSAMPLING * grid.columns();
        int up = grid.rows() == 1 ? 1 : OVERSAMPLING * grid.rows();
        int pairs = grid.ports() / 2;
        beams = across * up;
        halfWidth = ChannelLayout.width(pairs);
        vectors = new double[beams * halfWidth];
        for (int entry = 0; entry < beams * pairs; entry++) {
            int l = entry / pairs / up;
            int m = entry / pairs % up;
            int n1 = entry % pairs / grid.rows();
            int n2 = entry % pairs % grid.rows();
            double angleRad = 2 * Math.PI * ((double) l * n1 / across + (double) m * n2 / up);
            vectors[2 * entry] = Math.cos(angleRad) / Math.sqrt(grid.ports());
            vectors[2 * entry + 1] = Math.sin(angleRad) / Math.sqrt(grid.ports());
        }
    }

    private static void check(PortGrid grid) {
        List<String> fitting = SHAPES.stream()
                .filter(shape -> shape.ports() == grid.ports())
                .map(shape -> "{polarisations: 2, columns: " + shape.columns() + ", rows: " + shape.rows() + "}")
                .toList();
        if (fitting.isEmpty()) {
            throw new InputException(
                    "knowledge.method",
                    "the Type I codebook needs 2, 4, 8, 12, 16, 24 or 32 ports, not " + grid.ports()
                            + "; change `antennas`, or use the method sounding");
        }
        if (!SHAPES.contains(grid)) {
            throw new InputException(
                    "knowledge.method",
                    "the Type I codebook for " + grid.ports() + " ports needs `array` to be "
                            + String.join(" or ", fitting));
        }
    }

    public int beams() {
        return beams;
    }

    /** Writes a precoder, which has norm 1. */
    public void precoder(int beam, int coPhase, double[] out, int at) {
        double re = coPhase == 0 ? 1 : coPhase == 2 ? -1 : 0;
        double im = coPhase == 1 ? 1 : coPhase == 3 ? -1 : 0;
        System.arraycopy(vectors, beam * halfWidth, out, at, halfWidth);
        for (int i = at; i < at + halfWidth; i += 2) {
            out[i + halfWidth] = re * out[i] - im * out[i + 1];
            out[i + halfWidth + 1] = re * out[i + 1] + im * out[i];
        }
    }

    /** Writes |hᴴw|² for each co-phase of a beam into the first four places of {@code gains}. */
    public void gains(int beam, double[] h, int at, double[] gains) {
        Vectors.product(h, at, vectors, beam * halfWidth, halfWidth, gains, 0);
        Vectors.product(h, at + halfWidth, vectors, beam * halfWidth, halfWidth, gains, 2);
        // |a + jⁿ·b|² = |a|² + |b|² + 2·Re(jⁿ·conj(a)·b)
        double powers = Vectors.power(gains, 0, 4);
        double re = 2 * (gains[0] * gains[2] + gains[1] * gains[3]);
        double im = 2 * (gains[0] * gains[3] - gains[1] * gains[2]);
        gains[0] = powers + re;
        gains[1] = powers - im;
        gains[2] = powers - re;
        gains[3] = powers + im;
    }
}
