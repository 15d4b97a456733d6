package org.cobeam.scenario.internal.layout.sites;

import java.util.Objects;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The ground from which rows of a site list are taken. */
public record Circle(
        @Param(help = "Latitude of the centre, in degrees.", min = "-90", max = "90") @Nullable
        Double latitude,

        @Param(help = "Longitude of the centre, in degrees.", min = "-180", max = "360") @Nullable
        Double longitude,

        @Param(help = "The centre's x, for a file with x and y.", unit = Unit.LENGTH) @Nullable
        Double xM,

        @Param(help = "The centre's y, for a file with x and y.", unit = Unit.LENGTH) @Nullable
        Double yM,

        @Param(help = "Rows further from the centre are left out.", unit = Unit.LENGTH, min = "1 m", max = "100 km")
        double radiusM) {
    private static final double SHORTEST_DEGREE_OF_LATITUDE_M = 110_000;

    public Circle {
        boolean degrees = latitude != null && longitude != null && xM == null && yM == null;
        boolean metres = latitude == null && longitude == null && xM != null && yM != null;
        if (!degrees && !metres) {
            throw new InputException("radius", "needs a centre: latitude and longitude, or else x and y");
        }
    }

    boolean inDegrees() {
        return latitude != null;
    }

    /** Takes a place in the coordinates that the centre has. */
    boolean contains(ListedPlace place) {
        if (latitude != null && longitude != null) {
            return Math.abs(place.north() - latitude) * SHORTEST_DEGREE_OF_LATITUDE_M <= radiusM
                    && new LocalPlane(latitude, longitude)
                            .project(place.north(), place.east(), radiusM)
                            .isPresent();
        }
        return Math.hypot(place.east() - Objects.requireNonNull(xM), place.north() - Objects.requireNonNull(yM))
                <= radiusM;
    }
}
