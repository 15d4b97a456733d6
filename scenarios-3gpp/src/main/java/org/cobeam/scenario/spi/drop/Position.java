package org.cobeam.scenario.spi.drop;

/** A place on the ground, in metres east and north of the layout's origin. */
public record Position(double xM, double yM) {
    public static final Position ORIGIN = new Position(0, 0);

    /** Returns the place at a distance from here, in a direction that turns anticlockwise from east. */
    public Position moved(double distanceM, double angleRad) {
        return new Position(xM + distanceM * Math.cos(angleRad), yM + distanceM * Math.sin(angleRad));
    }

    Position minus(Position other) {
        return new Position(xM - other.xM, yM - other.yM);
    }

    /** Returns the place that lies a share of the way from here to another. */
    public Position towards(Position other, double share) {
        return new Position(xM + share * (other.xM - xM), yM + share * (other.yM - yM));
    }

    public double squaredLength() {
        return xM * xM + yM * yM;
    }

    public double distanceM(Position other) {
        return Math.sqrt(minus(other).squaredLength());
    }

    /** Converts a compass bearing, clockwise from north, to an angle anticlockwise from east. */
    public static double bearingToRad(double bearingDeg) {
        return Math.toRadians(90 - bearingDeg);
    }
}
