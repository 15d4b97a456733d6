package org.cobeam.scenario.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.internal.ground.HexGrid;
import org.cobeam.scenario.internal.ground.Scatter;
import org.cobeam.scenario.internal.ground.WrapAround;
import org.cobeam.scenario.internal.placement.Arrangement;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.placement.PlacedCell;
import org.cobeam.scenario.internal.placement.Spot;
import org.cobeam.scenario.internal.placement.Tier;
import org.cobeam.scenario.spi.drop.Position;

/** Clusters of small cells in each sector of a macro grid (TR 36.872 A.1.1 and A.1.2). */
public record HotspotGrid(
        @Inline MacroSites grid,

        @Param(help = "Clusters in each macro sector.", value = "1", min = "1", max = "10")
        int clustersPerSector,

        @Param(
                help = "Least distance between the centres of two clusters.",
                value = "100 m",
                unit = Unit.LENGTH,
                min = "0 m")
        double minClusterDistanceM,

        @Param(
                help = "Least distance from a macro site to the centre of a cluster.",
                value = "105 m",
                unit = Unit.LENGTH,
                min = "0 m")
        double minMacroDistanceM,

        @Inline Hotspot hotspot) {
    private static final int GRID_STARTS = 5;

    int clusters() {
        return HexGrid.SECTORS_RAD.size() * grid.sites() * clustersPerSector;
    }

    /**
     * Returns the rule that draws each drop. Small cells are numbered cluster by cluster, and macro cells follow them.
     *
     * @param macroCells the macro layer, with sites and clusters that count from 0; it may be empty
     * @param hotspotShare the chance that a user is dropped in a cluster rather than anywhere
     */
    Function<RandomStream, Arrangement> arranger(
            GeometrySettings settings, List<PlacedCell> macroCells, double hotspotShare) {
        Tier tier = Tier.of(settings, hotspot.minUserDistanceM()).requireOmni();
        Area.Hexagons sectors = grid.grid().sectors();
        WrapAround copies = grid.copies();
        int size = settings.cells();
        return random -> {
            List<Position> centres = placeCentres(sectors, copies, random);
            List<Position> sites = new ArrayList<>();
            for (Position centre : centres) {
                hotspot.placeCells(centre, size, sites, copies, random);
            }
            List<PlacedCell> cells = new ArrayList<>(tier.cellsOn(sites, site -> site / size));
            for (PlacedCell macro : macroCells) {
                cells.add(macro.tier()
                        .cell(
                                sites.size() + macro.site(),
                                macro.position(),
                                macro.boresightRad(),
                                clusters() + macro.cluster()));
            }
            List<Area> discs = centres.stream()
                    .map(centre -> hotspot.userDisc(centre, size))
                    .toList();
            Area extent = Area.Box.around(
                    sectors.centres(), sectors.radiusM() + discs.get(0).bounds().widthM() / 2);
            return new Arrangement(
                    cells,
                    copies,
                    extent,
                    (user, draws) -> Spot.in(
                            draws.nextDouble() < hotspotShare ? discs.get(user % discs.size()) : sectors, draws));
        };
    }

    private List<Position> placeCentres(Area.Hexagons sectors, WrapAround copies, RandomStream random) {
        List<Position> macroSites = grid.grid().positions();
        List<Position> centres = new ArrayList<>();
        Predicate<Position> fits = place -> !copies.anyCloserThan(minMacroDistanceM, macroSites, place)
                && !copies.anyCloserThan(minClusterDistanceM, centres, place);
        // A sector that jams starts afresh alone. If its neighbours have left it no room at all, the whole grid does.
        for (int start = 0; start < GRID_STARTS; start++) {
            if (IntStream.range(0, sectors.centres().size())
                    .allMatch(sector ->
                            Scatter.add(clustersPerSector, () -> sectors.sampleIn(sector, random), fits, centres))) {
                return centres;
            }
            centres.clear();
        }
        throw new InputException(
                "layout",
                "has no room for the clusters; reduce clusters_per_sector, min_cluster_distance or min_macro_distance, or raise spacing");
    }
}
