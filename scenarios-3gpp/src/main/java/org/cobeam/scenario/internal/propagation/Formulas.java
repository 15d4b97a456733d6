package org.cobeam.scenario.internal.propagation;

import java.util.Optional;
import org.cobeam.scenario.propagation.RadioPath;

/** Terms that the ITU models and their successors in TR 38.901 have in common. */
final class Formulas {
    /** The shadowing of a user behind an outer wall (TR 38.901 Table 7.5-6, ITU-R M.2135 UMi outdoor-to-indoor). */
    private static final double INDOOR_SIGMA_DB = 7;

    private static final double INDOOR_DECORRELATION_M = 7;

    private Formulas() {}

    static double lgGhz(RadioPath path) {
        return Math.log10(path.frequencyHz() / 1e9);
    }

    /** Returns 4 (hBS − hE)(hUE − hE) f / c, with c = 3e8 m/s as in the standards. */
    static double breakpointM(RadioPath path, double environmentHeightM) {
        return 4
                * effectiveM(path.cellHeightM(), environmentHeightM)
                * effectiveM(path.userHeightM(), environmentHeightM)
                * path.frequencyHz()
                / 3e8;
    }

    /** Returns a height above the clutter. The floor keeps the loss finite for antennas below a model's range. */
    static double effectiveM(double heightM, double environmentHeightM) {
        return Math.max(heightM - environmentHeightM, 0.1);
    }

    /** Returns 1 up to 18 m, and then 18/d + (1 − 18/d) exp(−d / decay). */
    static double streetLineOfSight(double distanceM, double decayM) {
        return distanceM <= 18 ? 1 : 18 / distanceM + (1 - 18 / distanceM) * Math.exp(-distanceM / decayM);
    }

    /** Names the limit that a hall model breaks if a building loss is added to it. */
    static Optional<String> noOuterWall(RadioPath path) {
        return path.indoor() ? Optional.of("users in the cells' own hall (buildings: none)") : Optional.empty();
    }

    static double sigmaDb(RadioPath path, double outdoorDb) {
        return path.indoor() ? INDOOR_SIGMA_DB : outdoorDb;
    }

    static double decorrelationM(RadioPath path, double outdoorM) {
        return path.indoor() ? INDOOR_DECORRELATION_M : outdoorM;
    }
}
