package org.cobeam.scenario.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.WrapAround;
import org.cobeam.scenario.internal.placement.Arrangement;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.internal.placement.LayoutPlan;
import org.cobeam.scenario.internal.placement.PlacedSource;
import org.cobeam.scenario.internal.placement.Spot;
import org.cobeam.scenario.internal.placement.Tier;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;

/** Rows of evenly spaced sites in one hall (ITU indoor hotspot; TR 38.901 Table 7.2-2). All cells form one cluster. */
@Component(name = "hall", help = "Rows of sites in one hall; sector antennas make three cells a site.")
public record HallLayout(
        @Param(
                help = "Length of the hall, along the rows.",
                value = "120 m",
                unit = Unit.LENGTH,
                min = "1 m",
                max = "10 km")
        double lengthM,

        @Param(help = "Width of the hall.", value = "50 m", unit = Unit.LENGTH, min = "1 m", max = "10 km")
        double widthM,

        @Param(help = "Rows of sites, which share the cells equally.", value = "1", min = "1", max = "100")
        int rows,

        @Param(
                help = "Distance between rows, which are centred in the hall.",
                value = "20 m",
                unit = Unit.LENGTH,
                min = "1 m")
        double rowSpacingM,

        @Param(help = "Least ground distance from a site to a user.", value = "0 m", unit = Unit.LENGTH, min = "0 m")
        double minUserDistanceM,

        @Param(help = UserDrop.HELP, value = "per-cell") UserDrop userDrop)
        implements Layout {
    public HallLayout {
        if ((rows - 1) * rowSpacingM > widthM) {
            throw new InputException("rows", "do not fit in the hall; reduce rows or row_spacing, or raise width");
        }
    }

    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        Tier tier = Tier.of(settings, minUserDistanceM);
        int cellsInColumn = rows * tier.boresightsRad().size();
        if (settings.cells() % cellsInColumn != 0) {
            throw new InputException(
                    "cells", "must be a multiple of " + cellsInColumn + " (rows of the hall times cells a site)");
        }
        int columns = settings.cells() / cellsInColumn;
        List<Position> sites = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                sites.add(new Position(
                        (column + 0.5) * lengthM / columns, widthM / 2 + (row - (rows - 1) / 2.0) * rowSpacingM));
            }
        }
        Area floor = new Area.Box(0, 0, lengthM, widthM);
        Arrangement arrangement = new Arrangement(
                tier.cellsOn(sites, site -> 0), WrapAround.NONE, floor, (user, random) -> Spot.in(floor, random));
        return new PlacedSource(
                settings,
                carrier,
                LayoutPlan.of(settings, settings.cells(), settings.cells(), userDrop, random -> arrangement));
    }
}
