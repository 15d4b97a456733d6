package org.cobeam.scenario.internal.layout;

import java.util.List;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.internal.placement.LayoutPlan;
import org.cobeam.scenario.internal.placement.PlacedSource;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.spi.drop.DeploymentSource;

/** The small-cell carrier of TR 36.872 Scenario 2a. The macro grid only places the clusters. */
@Component(
        name = "cluster-grid",
        help = "Clusters of small cells in every sector of a macro grid that is on another carrier.")
public record ClusterGridLayout(
        @Inline HotspotGrid clusters,

        @Param(
                help = "Share of users dropped in the clusters; the others are dropped anywhere.",
                value = "100 %",
                unit = Unit.SHARE,
                min = "0",
                max = "1")
        double hotspotShare,

        @Param(help = UserDrop.HELP, value = "per-cell") UserDrop userDrop)
        implements Layout {
    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        LayoutPlan plan = LayoutPlan.of(
                settings,
                clusters.clusters() * settings.cells(),
                settings.cells(),
                userDrop,
                clusters.arranger(settings, List.of(), hotspotShare));
        return new PlacedSource(settings, carrier, plan);
    }
}
