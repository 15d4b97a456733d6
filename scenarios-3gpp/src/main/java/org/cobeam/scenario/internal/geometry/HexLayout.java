package org.cobeam.scenario.internal.geometry;

import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.internal.Carrier;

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
        List<Cell> cells = Tier.of(settings, 0).requireOmni().cellsOn(sites, site -> 0);
        Arrangement arrangement = new Arrangement(cells, WrapAround.NONE, range, (user, random) -> {
            int cell = user / settings.usersPerCell();
            Position place = new Area.Disc(sites.get(cell), maxUserDistanceM).sampleBeyond(minUserDistanceM, random);
            return new Spot(place, range, cell, null, null);
        });
        Plan plan = new Plan(
                cells.size(), users, cells.size(), settings.usersPerCell(), UserDrop.PER_AREA, random -> arrangement);
        return new PlacedSource(settings, carrier, plan);
    }
}
