package org.cobeam.scenario.internal.placement;

import org.cobeam.phy.spi.array.Mount;
import org.cobeam.scenario.propagation.RadioPath;
import org.cobeam.scenario.spi.drop.Position;

/**
 * A placed cell.
 *
 * @param site cells of one site share position, height, line of sight and shadowing; it is below the number of cells
 * @param boresightRad where the antenna and the array's broadside point, anticlockwise from east
 * @param biasDb added to the received power when users choose a cell
 */
public record PlacedCell(
        Tier tier,
        int site,
        Position position,
        double heightM,
        double boresightRad,
        double powerDbm,
        double biasDb,
        int cluster) {
    /** Returns the angle from the boresight, −π to π, of a place at this offset from the cell. */
    double azimuthRad(Position offset) {
        double angle = Math.atan2(offset.yM(), offset.xM()) - boresightRad;
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    /** Returns the power plus the antenna gain towards the end of a path. */
    double radiatedDbm(Position offset, RadioPath path) {
        if (!tier.antenna().directional()) {
            return powerDbm + tier.antenna().gainDb(90, 0);
        }
        double zenithDeg = Math.toDegrees(Math.atan2(path.groundDistanceM(), path.userHeightM() - heightM));
        return powerDbm + tier.antenna().gainDb(zenithDeg, Math.toDegrees(azimuthRad(offset)));
    }

    Mount mount() {
        return tier.antenna().mount(Math.toDegrees(boresightRad));
    }
}
