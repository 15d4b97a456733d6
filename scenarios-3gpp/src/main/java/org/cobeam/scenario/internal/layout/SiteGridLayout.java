package org.cobeam.scenario.internal.layout;

import java.util.List;
import java.util.Set;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.ground.Area;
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

/** The outdoor layout of TR 38.901 Table 7.2-1. The cells of a site form a cluster. */
@Component(
        name = "site-grid",
        help = "A hexagonal grid of sites with users all over it; sector antennas make three cells a site.")
public record SiteGridLayout(
        @Inline MacroSites grid,

        @Param(
                help = "Least ground distance from a site to a user, or to an indoor user's wall.",
                value = "10 m",
                unit = Unit.LENGTH,
                min = "0 m")
        double minUserDistanceM,

        @Param(help = UserDrop.HELP, value = "per-cell") UserDrop userDrop)
        implements Layout {
    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        List<PlacedCell> cells =
                Tier.of(settings, minUserDistanceM).cellsOn(grid.grid().positions(), site -> site);
        Area ground = grid.grid().sectors();
        Arrangement arrangement =
                new Arrangement(cells, grid.copies(), ground, (user, random) -> Spot.in(ground, random));
        return new PlacedSource(
                settings,
                carrier,
                LayoutPlan.of(settings, cells.size(), cells.size() / grid.sites(), userDrop, random -> arrangement));
    }

    @Override
    public Set<String> ignoredKeys() {
        return Set.of("snr", "cells");
    }
}
