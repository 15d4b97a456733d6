package org.cobeam.scenario.internal.geometry;

import java.util.List;
import org.cobeam.core.RandomStream;

/**
 * The cells of one drop, and the rule that places its users.
 *
 * @param extent what the map shows
 */
record Arrangement(List<Cell> cells, WrapAround wrapAround, Area extent, Spots spots) {
    /** Proposes a place for a user. It is asked again if the place is too near a cell. */
    interface Spots {
        Spot draw(int user, RandomStream random);
    }
}
