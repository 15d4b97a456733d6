package org.cobeam.phy.internal.array;

import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;

/** Gives independent CN(0, 1) entries the spatial structure of a linear array with half-wavelength spacing. */
public final class LinearArray {
    private final ChannelLayout layout;
    private final int antennas;
    private final double correlation;
    private final double rayShare;

    public LinearArray(ChannelLayout layout, double correlation, double rayShare) {
        this.layout = layout;
        antennas = layout.antennas();
        this.correlation = correlation;
        this.rayShare = rayShare;
    }

    public ChannelLayout layout() {
        return layout;
    }

    /** Tells whether entries stay independent Rayleigh. */
    public boolean isPlain() {
        return correlation == 0 && rayShare == 0 && layout.userAntennas() == 1;
    }

    /** Tells whether links with line of sight have a ray. */
    public boolean hasRays() {
        return rayShare > 0;
    }

    public boolean hasRay(LargeScale links, int cell, int user) {
        return hasRays() && links.lineOfSight(cell, user);
    }

    /** Applies the exponential model, E[hₐ·conj(h_b)] = ρ^|a − b|, to a link in place. The user's antennas stay independent. */
    public void correlate(double[] h, int at) {
        for (int row = 0; row < layout.userAntennas() && correlation > 0; row++) {
            correlateRow(h, at + layout.offset(row));
        }
    }

    private void correlateRow(double[] h, int at) {
        double fresh = Math.sqrt(1 - correlation * correlation);
        for (int i = at + 2; i < at + ChannelLayout.width(antennas); i++) {
            h[i] = correlation * h[i - 2] + fresh * h[i];
        }
    }

    /** Makes a link Rician in place. The ray reaches all of the user's antennas in phase. */
    public void addRay(double[] h, int at, double amplitude, double angleRad, double phaseTurns) {
        for (int row = 0; row < layout.userAntennas(); row++) {
            addRayToRow(h, at + layout.offset(row), amplitude, angleRad, phaseTurns);
        }
    }

    /** Writes √(1 − s)·h + √s·amplitude·exp(j(2π·phase + π·a·sin θ)) at antenna a, s = K / (K + 1). */
    private void addRayToRow(double[] h, int at, double amplitude, double angleRad, double phaseTurns) {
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
