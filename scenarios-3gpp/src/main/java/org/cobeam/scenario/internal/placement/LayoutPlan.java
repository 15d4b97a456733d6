package org.cobeam.scenario.internal.placement;

import java.util.function.Function;
import org.cobeam.core.RandomStream;

/**
 * What a layout promises for every drop, and how to arrange one.
 *
 * @param mostUsersInCell an upper bound, which {@link UserDrop#PER_CELL} fills in every cell
 */
public record LayoutPlan(
        int cells,
        int users,
        int largestCluster,
        int mostUsersInCell,
        UserDrop userDrop,
        Function<RandomStream, Arrangement> arrange) {
    public static LayoutPlan of(
            GeometrySettings settings,
            int cells,
            int largestCluster,
            UserDrop userDrop,
            Function<RandomStream, Arrangement> arrange) {
        int users = settings.usersOf(cells);
        return new LayoutPlan(
                cells,
                users,
                largestCluster,
                userDrop == UserDrop.PER_CELL ? settings.usersPerCell() : users,
                userDrop,
                arrange);
    }
}
