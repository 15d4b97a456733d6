package org.cobeam.scenario.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.spi.Inline;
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

/** One cluster of TR 36.872 Scenario 2a, with nothing around it. */
@Component(name = "cluster", help = "One cluster of small cells, at random in a disc (TR 36.872).")
public record ClusterLayout(
        @Inline Hotspot hotspot,
        @Param(help = UserDrop.HELP, value = "per-cell") UserDrop userDrop) implements Layout {
    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        int count = settings.cells();
        Tier tier = Tier.of(settings, hotspot.minUserDistanceM()).requireOmni();
        Area disc = hotspot.userDisc(Position.ORIGIN, count);
        return new PlacedSource(settings, carrier, LayoutPlan.of(settings, count, count, userDrop, random -> {
            List<Position> sites = new ArrayList<>(count);
            hotspot.placeCells(Position.ORIGIN, count, sites, WrapAround.NONE, random);
            return new Arrangement(
                    tier.cellsOn(sites, site -> 0), WrapAround.NONE, disc, (user, draws) -> Spot.in(disc, draws));
        }));
    }
}
