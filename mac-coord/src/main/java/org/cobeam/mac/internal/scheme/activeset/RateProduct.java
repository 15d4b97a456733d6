package org.cobeam.mac.internal.scheme.activeset;

import org.cobeam.phy.LocalView;
import org.cobeam.phy.spi.RateCurve;

/**
 * Adds rates without a logarithm for each: a sum of log2(1 + x) is kept as Π(1 + x) − 1, which rises with it and keeps the digits
 * of small rates. It holds a few terms only, since more could overflow.
 */
final class RateProduct {
    private double saturationSinr = Double.NaN;
    private double inverseGap;

    /** Takes the view's rate curve, log2(1 + min(SINR, saturation) / gap). */
    void load(LocalView view) {
        if (saturationSinr != view.saturationSinr()) {
            saturationSinr = view.saturationSinr();
            double sinr = Math.min(1, saturationSinr);
            inverseGap = RateCurve.shannonSinr(view.rate(sinr)) / sinr;
        }
    }

    /** Returns a product with one more rate in it. That of no rates is 0. */
    double add(double product, double sinr) {
        double x = (sinr < saturationSinr ? sinr : saturationSinr) * inverseGap;
        return product + x + product * x;
    }
}
