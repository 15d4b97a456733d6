package org.cobeam.scenario.internal.ground;

import java.util.List;
import org.cobeam.scenario.spi.drop.Position;

/** Surrounds a grid with six copies of itself, so that its edge gets as much interference as its centre. */
public record WrapAround(List<Position> shifts) {
    public static final WrapAround NONE = new WrapAround(List.of());

    /** Returns the vector to a place from the nearest copy of a site. */
    public Position offset(Position site, Position place) {
        double x = place.xM() - site.xM();
        double y = place.yM() - site.yM();
        double bestX = x;
        double bestY = y;
        for (int i = 0; i < shifts.size(); i++) {
            double shiftedX = x - shifts.get(i).xM();
            double shiftedY = y - shifts.get(i).yM();
            if (shiftedX * shiftedX + shiftedY * shiftedY < bestX * bestX + bestY * bestY) {
                bestX = shiftedX;
                bestY = shiftedY;
            }
        }
        return new Position(bestX, bestY);
    }

    public boolean closerThan(double distanceM, Position site, Position place) {
        return offset(site, place).squaredLength() < distanceM * distanceM;
    }

    public boolean anyCloserThan(double distanceM, List<Position> sites, Position place) {
        for (int i = 0; i < sites.size(); i++) {
            if (closerThan(distanceM, sites.get(i), place)) {
                return true;
            }
        }
        return false;
    }
}
