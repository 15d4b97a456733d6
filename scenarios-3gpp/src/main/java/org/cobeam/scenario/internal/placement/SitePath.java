package org.cobeam.scenario.internal.placement;

import org.cobeam.scenario.internal.propagation.Shelter;
import org.cobeam.scenario.propagation.RadioPath;
import org.cobeam.scenario.spi.drop.Position;

/** A path that is pointed at one site and user after another, so that a link costs no allocation. */
final class SitePath implements RadioPath {
    private static final double SHORTEST_M = 0.01;

    private final double frequencyHz;
    private double groundDistanceM;
    private double distanceM;
    private double cellHeightM;
    private double userHeightM;
    private boolean indoor;
    private double indoorDistanceM;
    private double uniformDraw;

    SitePath(double frequencyHz) {
        this.frequencyHz = frequencyHz;
    }

    /** Describes the path to an outdoor user at an offset from a cell. */
    void aim(PlacedCell cell, Position offset, double heightM, double uniform) {
        cellHeightM = cell.heightM();
        userHeightM = heightM;
        groundDistanceM = Math.max(Math.sqrt(offset.squaredLength()), SHORTEST_M);
        distanceM = Math.sqrt(groundDistanceM * groundDistanceM + (cellHeightM - heightM) * (cellHeightM - heightM));
        indoor = false;
        indoorDistanceM = 0;
        uniformDraw = uniform;
    }

    /** Puts the user in its building, if it has one. */
    void enter(Shelter shelter, double uniform) {
        indoor = shelter.indoor();
        indoorDistanceM = shelter.indoorDistanceM(groundDistanceM, uniform);
    }

    @Override
    public double frequencyHz() {
        return frequencyHz;
    }

    @Override
    public double groundDistanceM() {
        return groundDistanceM;
    }

    @Override
    public double distanceM() {
        return distanceM;
    }

    @Override
    public double cellHeightM() {
        return cellHeightM;
    }

    @Override
    public double userHeightM() {
        return userHeightM;
    }

    @Override
    public boolean indoor() {
        return indoor;
    }

    @Override
    public double indoorDistanceM() {
        return indoorDistanceM;
    }

    @Override
    public double uniformDraw() {
        return uniformDraw;
    }
}
