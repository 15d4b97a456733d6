package org.cobeam.phy.spi;

/**
 * A link's spectral efficiency, min(log2(1 + SINR / gap), cap), in bit/s/Hz.
 *
 * @param gap the linear SINR gap to Shannon's limit
 * @param capBpsHz the largest efficiency
 */
public record RateCurve(double gap, double capBpsHz) {
    public static final RateCurve SHANNON = new RateCurve(1, Double.POSITIVE_INFINITY);
    private static final double BITS_PER_NAT = 1 / Math.log(2);

    /** Returns log2(1 + SINR). */
    public static double shannon(double sinr) {
        // log1p is several times slower, and only tiny arguments need it.
        return (sinr < 1e-4 ? Math.log1p(sinr) : Math.log(1 + sinr)) * BITS_PER_NAT;
    }

    /** Returns the SINR whose Shannon rate is given. */
    public static double shannonSinr(double rateBpsHz) {
        return Math.expm1(rateBpsHz / BITS_PER_NAT);
    }

    public double rate(double sinr) {
        return Math.min(shannon(sinr / gap), capBpsHz);
    }

    public double saturationSinr() {
        return gap * shannonSinr(capBpsHz);
    }
}
