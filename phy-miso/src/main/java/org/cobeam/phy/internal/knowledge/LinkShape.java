package org.cobeam.phy.internal.knowledge;

import java.util.Arrays;
import org.cobeam.phy.spi.beam.Vectors;

/**
 * The spatial covariance of a link, with a mean of 1 on its diagonal, as one sounding of all subbands shows it. So few samples
 * miss weak directions, so it is mixed with the identity.
 */
final class LinkShape {
    private LinkShape() {}

    /**
     * Writes the shape as a square matrix.
     *
     * @param heldShare the share of the link's power that the estimates hold; they say nothing of the rest
     */
    static void find(WholeBand band, double[] estimates, int at, double heldShare, double[] out) {
        int width = band.layout().width();
        double power = Vectors.power(estimates, at, band.length());
        double trust = power > Double.MIN_NORMAL ? heldShare * (1 - 1.0 / band.subbands()) : 0;
        double scale = trust * band.layout().antennas() / (power + Double.MIN_NORMAL);
        Arrays.fill(out, 0);
        for (int from = at; from < at + band.length(); from += width) {
            Vectors.addOuterProduct(scale, estimates, from, width, out);
        }
        for (int diagonal = 0; diagonal < out.length; diagonal += width + 2) {
            out[diagonal] += 1 - trust;
        }
    }
}
