package org.cobeam.scenario.internal.propagation;

/**
 * What lies between one user and the open air.
 *
 * @param depthM the distance behind the wall, or its upper limit if each link draws its own
 * @param floorM the height of the user's floor above the ground
 */
public record Shelter(boolean indoor, double wallDb, double depthM, boolean depthPerLink, double floorM) {
    public static final Shelter OUTDOORS = new Shelter(false, 0, 0, false, 0);

    private static final double LOSS_PER_METRE_DB = 0.5;

    /** Returns the indoor part of a link's ground distance, given the link's uniform draw. */
    public double indoorDistanceM(double groundDistanceM, double uniform) {
        return Math.min(depthM, groundDistanceM) * (depthPerLink ? uniform : 1);
    }

    /** Returns the depth that all of the user's links share. Minimum distances are measured from the wall. */
    public double sharedDepthM() {
        return depthPerLink ? 0 : depthM;
    }

    public double lossDb(double indoorDistanceM) {
        return wallDb + LOSS_PER_METRE_DB * indoorDistanceM;
    }
}
