package org.cobeam.scenario.internal.placement;

import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.internal.ground.PlaceIndex;
import org.cobeam.scenario.internal.propagation.Buildings;
import org.cobeam.scenario.internal.propagation.Shelter;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Draws the candidate users of one drop. */
final class UserDraws {
    private static final int DRAWS_PER_SPOT = 10_000;

    private final Arrangement arrangement;
    private final @Nullable PlaceIndex index;
    private final Buildings buildings;
    private final double userHeightM;
    private final double frequencyHz;
    private final RandomKey usersKey;
    private final RandomStream random;
    private final double widestClearanceM;

    /** {@code index} holds the cells' positions where there are many. */
    UserDraws(
            Arrangement arrangement,
            @Nullable PlaceIndex index,
            Buildings buildings,
            double userHeightM,
            double frequencyHz,
            RandomKey usersKey) {
        this.arrangement = arrangement;
        this.index = arrangement.wrapAround().shifts().isEmpty() ? index : null;
        this.buildings = buildings;
        this.userHeightM = userHeightM;
        this.frequencyHz = frequencyHz;
        this.usersKey = usersKey;
        random = usersKey.stream();
        double widestM = 0;
        for (PlacedCell cell : arrangement.cells()) {
            widestM = Math.max(widestM, cell.tier().minUserDistanceM());
        }
        widestClearanceM = widestM;
    }

    /** Draws the building first and keeps it while the place is redrawn, so that the indoor share is exact. */
    Terminal draw(int number) {
        RandomKey key = usersKey.child(number);
        random.restart(key.bits());
        boolean drawnIndoor = random.nextDouble() < buildings.indoorShare();
        Spot spot = arrangement.spots().draw(number, random);
        Boolean listedIndoor = spot.indoor();
        Shelter shelter = (listedIndoor == null ? drawnIndoor : listedIndoor)
                ? buildings.shelter(random, frequencyHz)
                : Shelter.OUTDOORS;
        for (int draws = 0; tooNear(spot.position(), shelter); draws++) {
            if (draws == DRAWS_PER_SPOT) {
                throw new InputException("layout.min_user_distance", "leaves no room for users between the cells");
            }
            spot = arrangement.spots().draw(number, random);
        }
        Double listedHeightM = spot.heightM();
        return new Terminal(key, spot, listedHeightM == null ? userHeightM + shelter.floorM() : listedHeightM, shelter);
    }

    private boolean tooNear(Position place, Shelter shelter) {
        if (index != null) {
            return index.anyWithin(
                    widestClearanceM + shelter.sharedDepthM(),
                    place,
                    cell -> tooNear(arrangement.cells().get(cell), place, shelter));
        }
        for (PlacedCell cell : arrangement.cells()) {
            if (tooNear(cell, place, shelter)) {
                return true;
            }
        }
        return false;
    }

    private boolean tooNear(PlacedCell cell, Position place, Shelter shelter) {
        double leastM = cell.tier().minUserDistanceM();
        return leastM > 0
                && arrangement.wrapAround().closerThan(leastM + shelter.sharedDepthM(), cell.position(), place);
    }
}
