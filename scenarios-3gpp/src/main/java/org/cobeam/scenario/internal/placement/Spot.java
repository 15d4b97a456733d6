package org.cobeam.scenario.internal.placement;

import org.cobeam.core.RandomStream;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where a layout puts a user.
 *
 * @param range the area that the user keeps to when it moves
 * @param cell the serving cell, where the layout decides it and not the signal
 * @param heightM the antenna's height above the ground, where a file gives it
 * @param indoor whether the user is indoors, where a file says so
 */
public record Spot(
        Position position,
        Area range,
        @Nullable Integer cell,
        @Nullable Double heightM,
        @Nullable Boolean indoor) {
    public static Spot in(Area area, RandomStream random) {
        return new Spot(area.sample(random), area, null, null, null);
    }
}
