package org.cobeam.scenario.internal.placement;

import java.util.List;
import org.cobeam.core.RandomStream;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.WrapAround;

/**
 * The cells of one drop, and the rule that places its users.
 *
 * @param extent what the map shows
 */
public record Arrangement(List<PlacedCell> cells, WrapAround wrapAround, Area extent, Spots spots) {
    /** Proposes a place for a user. It is asked again if the place is too near a cell. */
    public interface Spots {
        Spot draw(int user, RandomStream random);
    }
}
