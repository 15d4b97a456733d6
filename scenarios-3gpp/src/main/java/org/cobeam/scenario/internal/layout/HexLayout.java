package org.cobeam.scenario.internal.layout;

import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.HexGrid;
import org.cobeam.scenario.internal.ground.WrapAround;
import org.cobeam.scenario.internal.placement.Arrangement;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.internal.placement.LayoutPlan;
import org.cobeam.scenario.internal.placement.PlacedCell;
import org.cobeam.scenario.internal.placement.PlacedSource;
import org.cobeam.scenario.internal.placement.Spot;
import org.cobeam.scenario.internal.placement.Tier;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.Position;

/** Cells on a hexagonal lattice, ring by ring, in one cluster. Each user is uniform over a ring around its own cell. */
@Component(name = "hex", help = "One cluster on a hexagonal lattice, with users in a ring around their own cell.")
public record HexLayout(
        @Param(
                help = "Distance between neighbouring cells.",
                value = "40 m",
                unit = Unit.LENGTH,
                min = "1 m",
                max = "100 km")
        double spacingM,

        @Param(help = "Inner radius of the ring of users.", value = "10 m", unit = Unit.LENGTH, min = "0 m")
        double minUserDistanceM,

        @Param(
                help = "Outer radius of the ring of users.",
                value = "20 m",
                unit = Unit.LENGTH,
                min = "1 m",
                max = "100 km")
        double maxUserDistanceM)
        implements Layout {
    public HexLayout {
        if (minUserDistanceM > maxUserDistanceM) {
            throw new InputException("min_user_distance", "must not be more than max_user_distance");
        }
    }

    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        int users = settings.usersOf(settings.cells());
        List<Position> sites = new HexGrid(settings.cells(), spacingM).positions();
        double reachM =
                sites.stream().mapToDouble(Position.ORIGIN::distanceM).max().orElseThrow();
        Area range = new Area.Disc(Position.ORIGIN, reachM + maxUserDistanceM);
        List<PlacedCell> cells = Tier.of(settings, 0).requireOmni().cellsOn(sites, site -> 0);
        Arrangement arrangement = new Arrangement(cells, WrapAround.NONE, range, (user, random) -> {
            int cell = user / settings.usersPerCell();
            Position place = new Area.Disc(sites.get(cell), maxUserDistanceM).sampleBeyond(minUserDistanceM, random);
            return new Spot(place, range, cell, null, null);
        });
        LayoutPlan plan = new LayoutPlan(
                cells.size(), users, cells.size(), settings.usersPerCell(), UserDrop.PER_AREA, random -> arrangement);
        return new PlacedSource(settings, carrier, plan);
    }
}
