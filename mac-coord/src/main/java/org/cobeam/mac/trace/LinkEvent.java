package org.cobeam.mac.trace;

/**
 * An event of the trace {@code links}: the large-scale state of the link to a user from one cell of its cluster. There
 * is one when the user appears, and one at each update of mobility. What the layout does not have is NaN.
 *
 * @param eastM the user's position, in metres from the layout's origin, as is {@code northM}
 * @param lineOfSight true for all links of a model with no such state
 * @param pathLossDb with shadowing and walls, without antenna gains
 * @param receivedDbm from one antenna that radiates the cell's whole power, averaged over fading
 * @param snrDb the same power over the user's noise
 */
public record LinkEvent(
        long timeNs,
        int user,
        double eastM,
        double northM,
        int servingCell,
        int cell,
        boolean lineOfSight,
        double pathLossDb,
        double receivedDbm,
        double snrDb) {}
