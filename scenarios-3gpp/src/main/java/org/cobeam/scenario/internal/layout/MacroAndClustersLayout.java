package org.cobeam.scenario.internal.layout;

import java.util.List;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.Layout;
import org.cobeam.scenario.internal.placement.LayoutPlan;
import org.cobeam.scenario.internal.placement.PlacedCell;
import org.cobeam.scenario.internal.placement.PlacedSource;
import org.cobeam.scenario.internal.placement.Tier;
import org.cobeam.scenario.internal.placement.UserDrop;
import org.cobeam.scenario.internal.propagation.Antenna;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.spi.drop.DeploymentSource;

/** TR 36.872 Scenario 1: macro cells and small cells on one carrier. The sectors of a macro site form a cluster. */
@Component(name = "macro-and-clusters", help = "Macro cells, and clusters of small cells on the same carrier.")
public record MacroAndClustersLayout(
        @Inline HotspotGrid clusters,

        @Param(help = "The macro cells. The top-level keys describe the small cells.")
        MacroLayer macro,

        @Param(
                help = "Added to the small cells' power when users choose a cell (range expansion).",
                value = "0 dB",
                unit = Unit.DECIBELS,
                min = "-60 dB",
                max = "60 dB")
        double biasDb,

        @Param(
                help = "Share of users dropped in the clusters; the others are dropped anywhere.",
                value = "0.6667",
                unit = Unit.SHARE,
                min = "0",
                max = "1")
        double hotspotShare,

        @Param(help = UserDrop.HELP, value = "per-area") UserDrop userDrop)
        implements Layout {
    /** The macro cells. */
    public record MacroLayer(
            @Param(
                    help = "Power of a macro cell.",
                    value = "46 dBm",
                    unit = Unit.POWER,
                    min = "-60 dBm",
                    max = "100 dBm")
            double txPowerDbm,

            @Param(
                    help = "Height of the macro antennas.",
                    value = "25 m",
                    unit = Unit.LENGTH,
                    min = "0.1 m",
                    max = "1000 m")
            double heightM,

            @Param(help = "Pattern of the macro antennas.", value = "sector")
            Choice<Antenna> antenna,

            @Param(help = "Propagation from the macro sites.", value = "itu-uma")
            Choice<Propagation> propagation,

            @Param(
                    help = "Least ground distance from a macro site to a user.",
                    value = "35 m",
                    unit = Unit.LENGTH,
                    min = "0 m")
            double minUserDistanceM) {}

    @Override
    public DeploymentSource open(GeometrySettings settings, Carrier carrier) {
        // Only the difference between the layers counts, so the macro cells take the bias with its sign turned.
        Tier tier = new Tier(
                macro.propagation().type(),
                macro.propagation().create(),
                macro.antenna().create(),
                macro.heightM(),
                macro.txPowerDbm(),
                -biasDb,
                macro.minUserDistanceM());
        List<PlacedCell> macroCells = tier.cellsOn(clusters.grid().grid().positions(), site -> site);
        int cells = clusters.clusters() * settings.cells() + macroCells.size();
        int largestCluster = Math.max(settings.cells(), tier.boresightsRad().size());
        return new PlacedSource(
                settings,
                carrier,
                LayoutPlan.of(
                        settings,
                        cells,
                        largestCluster,
                        userDrop,
                        clusters.arranger(settings, macroCells, hotspotShare)));
    }
}
