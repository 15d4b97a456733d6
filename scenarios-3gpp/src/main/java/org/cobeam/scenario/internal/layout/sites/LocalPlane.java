package org.cobeam.scenario.internal.layout.sites;

import java.util.Optional;
import org.cobeam.scenario.spi.drop.Position;

/**
 * The plane that touches the WGS 84 ellipsoid at an origin. Within 100 km of the origin, distances on it are right to
 * 0.02 %, at the poles and across the date line too.
 */
record LocalPlane(double latitudeDeg, double longitudeDeg) {
    private static final double EQUATORIAL_RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    /** Returns metres east and north of the origin, or nothing for a place that is further away than a limit. */
    Optional<Position> project(double placeLatitudeDeg, double placeLongitudeDeg, double limitM) {
        double origin = Math.toRadians(latitudeDeg);
        double place = Math.toRadians(placeLatitudeDeg);
        double turn = Math.toRadians(placeLongitudeDeg - longitudeDeg);
        double eastM = fromAxisM(place) * Math.sin(turn);
        double outwardM = fromAxisM(place) * Math.cos(turn) - fromAxisM(origin);
        double polewardM = fromEquatorM(place) - fromEquatorM(origin);
        if (Math.hypot(eastM, Math.hypot(outwardM, polewardM)) > limitM) {
            return Optional.empty();
        }
        return Optional.of(new Position(eastM, polewardM * Math.cos(origin) - outwardM * Math.sin(origin)));
    }

    private static double fromAxisM(double latitudeRad) {
        return normalRadiusM(latitudeRad) * Math.cos(latitudeRad);
    }

    private static double fromEquatorM(double latitudeRad) {
        return normalRadiusM(latitudeRad) * (1 - ECCENTRICITY_SQUARED) * Math.sin(latitudeRad);
    }

    private static double normalRadiusM(double latitudeRad) {
        return EQUATORIAL_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitudeRad), 2));
    }
}
