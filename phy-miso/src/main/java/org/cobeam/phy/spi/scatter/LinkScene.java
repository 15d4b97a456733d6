package org.cobeam.phy.spi.scatter;

/**
 * One site and one user, as steps 1 to 3 of TR 38.901 7.5 leave them. The site's sectors share it.
 *
 * @param lineOfSight the state outdoors, which a user behind a wall has too
 * @param eastM how far the user is from the site
 * @param keyBits the root of the draws that this site and user keep wherever the user goes
 */
public record LinkScene(
        Environment environment,
        boolean lineOfSight,
        boolean indoor,
        double eastM,
        double northM,
        double cellHeightM,
        double userHeightM,
        long keyBits,
        Surfaces surfaces) {
    /** The number of {@link Surfaces}. */
    public static final int SURFACES = 7;

    /** Independent standard normal values at the user's place, each correlated in space. */
    public interface Surfaces {
        /** Surface 0 is the link's shadowing, positive for more power. */
        double at(int surface, double decorrelationM);
    }

    public double groundDistanceM() {
        return Math.sqrt(eastM * eastM + northM * northM);
    }

    public double distanceM() {
        double riseM = userHeightM - cellHeightM;
        return Math.sqrt(eastM * eastM + northM * northM + riseM * riseM);
    }

    /** Returns the zenith at which the direct path leaves the site. */
    public double zenithDeg() {
        return Math.toDegrees(Math.atan2(groundDistanceM(), userHeightM - cellHeightM));
    }

    /** Returns its azimuth. */
    public double azimuthDeg() {
        return Math.toDegrees(Math.atan2(northM, eastM));
    }
}
