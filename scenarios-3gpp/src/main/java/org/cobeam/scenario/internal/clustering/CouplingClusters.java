package org.cobeam.scenario.internal.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.LargeScale;

/**
 * Joins cells pair by pair, from the most strongly coupled down, whenever the joined cluster keeps to the size limit.
 * The coupling of two cells is the mean, over the users of both, of the power from the other cell over the power from
 * the serving cell.
 */
@Component(name = "coupling", help = "Joins the cells that interfere most with each other's users, up to a size limit.")
public record CouplingClusters(
        @Param(help = "Most cells in a cluster.", value = "7", min = "1")
        int maxCells,

        @Param(
                help = "Two cells whose mean ratio of interference to signal is below this do not pull each other in.",
                value = "-30 dB",
                unit = Unit.DECIBELS,
                min = "-200 dB",
                max = "30 dB")
        double minCouplingDb)
        implements Clustering {
    private record Pair(int first, int second, double coupling) {}

    @Override
    public int[] form(LargeScale drop) {
        int[] group = IntStream.range(0, drop.cells()).toArray();
        int[] size = new int[group.length];
        Arrays.fill(size, 1);
        for (Pair pair : strongestFirst(drop)) {
            int kept = group[pair.first()];
            int joined = group[pair.second()];
            if (kept != joined && size[kept] + size[joined] <= maxCells) {
                size[kept] += size[joined];
                Arrays.setAll(group, cell -> group[cell] == joined ? kept : group[cell]);
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        Arrays.setAll(group, cell -> numbers.computeIfAbsent(group[cell], unseen -> numbers.size()));
        return group;
    }

    @Override
    public int largest(int cells, int largestInLayout) {
        return Math.min(cells, maxCells);
    }

    private List<Pair> strongestFirst(LargeScale drop) {
        int cells = drop.cells();
        int[] attached = new int[cells];
        double[][] leakage = new double[cells][cells];
        for (int user = 0; user < drop.users(); user++) {
            int serving = drop.servingCell(user);
            attached[serving]++;
            for (int cell = 0; cell < cells; cell++) {
                leakage[serving][cell] += drop.meanSnr(cell, user) / drop.meanSnr(serving, user);
            }
        }
        double threshold = Decibels.toRatio(minCouplingDb);
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < cells; first++) {
            for (int second = first + 1; second < cells; second++) {
                double coupling = (leakage[first][second] + leakage[second][first])
                        / Math.max(1, attached[first] + attached[second]);
                if (coupling >= threshold) {
                    pairs.add(new Pair(first, second, coupling));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::coupling).reversed());
        return pairs;
    }
}
