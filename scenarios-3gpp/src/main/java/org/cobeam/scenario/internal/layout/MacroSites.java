package org.cobeam.scenario.internal.layout;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.internal.ground.HexGrid;
import org.cobeam.scenario.internal.ground.WrapAround;

/** A grid of macro sites, as the layouts that are built on one declare it. */
public record MacroSites(
        @Param(help = "Sites in the hexagonal grid: 1, 7, 19 or 37.", value = "7")
        int sites,

        @Param(
                help = "Distance between neighbouring sites.",
                value = "500 m",
                unit = Unit.LENGTH,
                min = "1 m",
                max = "100 km")
        double spacingM,

        @Param(help = "Surround the grid with copies of itself, so that it has no edge.", value = "true")
        boolean wrapAround) {
    public MacroSites {
        HexGrid.requireWholeRings(sites);
    }

    HexGrid grid() {
        return new HexGrid(sites, spacingM);
    }

    WrapAround copies() {
        return wrapAround ? grid().wrapAround() : WrapAround.NONE;
    }
}
