package org.cobeam.scenario.propagation;

/** The geometry between one cell site and one user. It is valid only during the call that receives it. */
public interface RadioPath {
    /** Returns the carrier frequency. */
    double frequencyHz();

    /** Returns the distance along the ground, which is never zero. */
    double groundDistanceM();

    /** Returns the straight distance between the two antennas. */
    double distanceM();

    /** Returns the height of the cell's antenna above the ground. */
    double cellHeightM();

    /** Returns the height of the user's antenna above the ground. */
    double userHeightM();

    /** Tells whether the user is behind an outer wall. The scenario's {@code buildings} add the loss for that. */
    boolean indoor();

    /** Returns the part of the ground distance that lies behind the wall. */
    double indoorDistanceM();

    /** Returns a uniform number on [0, 1) that this site and user keep for a whole drop, for a model's own use. */
    double uniformDraw();
}
