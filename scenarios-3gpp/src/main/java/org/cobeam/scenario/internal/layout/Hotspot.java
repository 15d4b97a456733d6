package org.cobeam.scenario.internal.layout;

import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.Scatter;
import org.cobeam.scenario.internal.ground.WrapAround;
import org.cobeam.scenario.spi.drop.Position;

/**
 * A cluster of TR 36.872 A.1: cells uniform in a disc, and users in a wider one. Beyond ten cells, the most that the
 * standard has, the cells' disc grows to keep the density of ten, and the users' disc grows by the same distance.
 */
public record Hotspot(
        @Param(
                help = "Radius of the disc of cells; beyond 10 cells it grows by sqrt(cells / 10).",
                value = "50 m",
                unit = Unit.LENGTH,
                min = "1 m",
                max = "100 km")
        double cellRadiusM,

        @Param(
                help = "Radius of the disc of users; it grows by as many metres as the disc of cells.",
                value = "70 m",
                unit = Unit.LENGTH,
                min = "1 m",
                max = "100 km")
        double userRadiusM,

        @Param(help = "Least distance between two small cells.", value = "20 m", unit = Unit.LENGTH, min = "0 m")
        double minCellDistanceM,

        @Param(
                help = "Least ground distance from a small cell to a user.",
                value = "5 m",
                unit = Unit.LENGTH,
                min = "0 m")
        double minUserDistanceM) {
    private static final int STANDARD_CELLS = 10;

    Area userDisc(Position centre, int cells) {
        return new Area.Disc(centre, userRadiusM + growthM(cells));
    }

    /** Adds one cluster's cells to those placed before. */
    void placeCells(Position centre, int cells, List<Position> placed, WrapAround wrapAround, RandomStream random) {
        Area disc = new Area.Disc(centre, cellRadiusM + growthM(cells));
        if (!Scatter.add(
                cells,
                () -> disc.sample(random),
                place -> !wrapAround.anyCloserThan(minCellDistanceM, placed, place),
                placed)) {
            throw new InputException(
                    "layout.min_cell_distance",
                    "leaves no room for " + cells
                            + " cells in a cluster; reduce it or cells, or raise layout.cell_radius");
        }
    }

    private double growthM(int cells) {
        return cellRadiusM * (Math.sqrt(Math.max(1, (double) cells / STANDARD_CELLS)) - 1);
    }
}
