package org.cobeam.scenario.internal.plugins;

import org.cobeam.scenario.Plugin;
import org.cobeam.scenario.internal.clustering.Clustering;
import org.cobeam.scenario.internal.clustering.CouplingClusters;
import org.cobeam.scenario.internal.layout.ClusterGridLayout;
import org.cobeam.scenario.internal.layout.ClusterLayout;
import org.cobeam.scenario.internal.layout.EqualGainLayout;
import org.cobeam.scenario.internal.layout.HallLayout;
import org.cobeam.scenario.internal.layout.HexLayout;
import org.cobeam.scenario.internal.layout.MacroAndClustersLayout;
import org.cobeam.scenario.internal.layout.SiteGridLayout;
import org.cobeam.scenario.internal.layout.sites.CsvLayout;
import org.cobeam.scenario.internal.mobility.Mobility;
import org.cobeam.scenario.internal.mobility.RandomWaypoint;
import org.cobeam.scenario.internal.mobility.StraightLine;
import org.cobeam.scenario.internal.presets.Presets;
import org.cobeam.scenario.internal.propagation.Antenna;
import org.cobeam.scenario.internal.propagation.Buildings;
import org.cobeam.scenario.internal.propagation.ItuModels;
import org.cobeam.scenario.internal.propagation.PicoModels;
import org.cobeam.scenario.internal.propagation.Tr38901Models;
import org.cobeam.scenario.internal.traced.TracedLayout;

/** Offers the built-in presets, layouts and large-scale models. */
public final class GeometryPlugin extends Plugin {
    @Override
    protected void configure() {
        register(
                Presets.Rayleigh.class,
                Presets.PicoHex.class,
                Presets.SmallCell2a.class,
                Presets.SmallCell2aFull.class,
                Presets.SmallCell1.class,
                Presets.SmallCell3.class,
                Presets.Umi.class,
                Presets.Uma.class,
                Presets.Office.class);
        register(
                EqualGainLayout.class,
                HexLayout.class,
                ClusterLayout.class,
                ClusterGridLayout.class,
                MacroAndClustersLayout.class,
                SiteGridLayout.class,
                HallLayout.class,
                TracedLayout.class,
                CsvLayout.class);
        register(
                PicoModels.Model1.class,
                PicoModels.Model2.class,
                ItuModels.Umi.class,
                ItuModels.Uma.class,
                ItuModels.Inh.class,
                Tr38901Models.Umi.class,
                Tr38901Models.Uma.class,
                Tr38901Models.FirstUma.class,
                Tr38901Models.Inh.class);
        register(Buildings.None.class, Buildings.Wall.class, Buildings.Tr38901.class);
        register(Antenna.Omni.class, Antenna.Sector.class);
        register(Clustering.FromLayout.class, CouplingClusters.class);
        register(Mobility.None.class, StraightLine.class, RandomWaypoint.class);
    }
}
