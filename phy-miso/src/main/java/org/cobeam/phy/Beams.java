package org.cobeam.phy;

import org.ejml.data.ZMatrixRMaj;

/**
 * Takes the beams of one cell's own users, numbered as in its {@link LocalView}. A user who gets none is muted. The
 * powers may add up to at most 1. A user whom no beam of the asked kind can reach is muted too.
 */
public interface Beams {
    /**
     * Sets the beam of greatest weighted signal-to-leakage-and-noise ratio, w ∝ (Σ βⱼ hⱼhⱼᴴ + noise·I)⁻¹ h, with the sum
     * over the other users (Kim and Yang, the max-WSLNR beam).
     *
     * @param leakageWeights β ≥ 0 for each user of the view; the entry of {@code user} is ignored
     * @param noise positive; 1 / power gives the usual max-SLNR beam
     */
    void maxSlnr(int user, double[] leakageWeights, double noise, double power);

    /** Sets the beam along the user's channel, projected off the channels of all other users with a positive weight. */
    void zeroForce(int user, double[] leakageWeights, double power);

    /** Sets the beam along any vector of one entry an antenna, scaled to the given power. */
    void along(int user, ZMatrixRMaj direction, double power);

    /** Tells link adaptation that the neighbours protect this user now, so that it keeps separate reports for it. */
    void markProtected(int user);
}
