package org.cobeam.phy.internal.array;

import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;

/** Gives independent CN(0, 1) entries the spatial structure of a linear array with half-wavelength spacing. */
public final class LinearArray {
    private final int antennas;
    private final double correlation;
    private final double rayShare;

    public LinearArray(int antennas, double correlation, double rayShare) {
        this.antennas = antennas;
        this.correlation = correlation;
        this.rayShare = rayShare;
    }

    public int antennas() {
        return antennas;
    }

    /** Tells whether entries stay independent Rayleigh. */
    public boolean isPlain() {
        return correlation == 0 && rayShare == 0;
    }

    public boolean hasRay(LargeScale links, int cell, int user) {
        return rayShare > 0 && links.lineOfSight(cell, user);
    }

    /** Applies the exponential model, E[hₐ·conj(h_b)] = ρ^|a − b|, in place. */
    public void correlate(double[] h, int at) {
        if (correlation > 0) {
            double fresh = Math.sqrt(1 - correlation * correlation);
            for (int i = at + 2; i < at + ChannelLayout.width(antennas); i++) {
                h[i] = correlation * h[i - 2] + fresh * h[i];
            }
        }
    }

    /** Makes h Rician in place: √(1 − s)·h + √s·amplitude·exp(j(2π·phase + π·a·sin θ)) at antenna a, s = K / (K + 1). */
    public void addRay(double[] h, int at, double amplitude, double angleRad, double phaseTurns) {
        double scattered = Math.sqrt(1 - rayShare);
        double step = Math.PI * Math.sin(angleRad);
        double stepRe = Math.cos(step);
        double stepIm = Math.sin(step);
        double re = amplitude * Math.sqrt(rayShare) * Math.cos(2 * Math.PI * phaseTurns);
        double im = amplitude * Math.sqrt(rayShare) * Math.sin(2 * Math.PI * phaseTurns);
        for (int i = at; i < at + ChannelLayout.width(antennas); i += 2) {
            h[i] = scattered * h[i] + re;
            h[i + 1] = scattered * h[i + 1] + im;
            double nextRe = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = nextRe;
        }
    }
}
