package org.cobeam.scenario.internal.traced;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.scenario.internal.traced.format.TracedScene;
import org.cobeam.scenario.spi.drop.DeploymentMap;
import org.cobeam.scenario.spi.drop.Position;

/** Puts the traced positions on the map's grid. A square has the mean of its positions, or NaN if it has none. */
final class CoverageGrid {
    private static final int MOST_SQUARES_ACROSS = 160;
    private static final int FEWEST_SQUARES_ACROSS = 20;
    private static final int SAMPLED_GAPS = 25;

    private CoverageGrid() {}

    static DeploymentMap.Coverage of(TracedScene scene, int[] positions, IntToDoubleFunction sinrDb) {
        List<Position> places =
                IntStream.of(positions).mapToObj(scene.places()::get).toList();
        List<Position> all =
                Stream.concat(places.stream(), scene.cellPlaces().stream()).toList();
        var xs = all.stream().mapToDouble(Position::xM).summaryStatistics();
        var ys = all.stream().mapToDouble(Position::yM).summaryStatistics();
        double sideM = Math.max(1, Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        // Squares of a whole number of spacings leave no stripes where the positions are on a grid themselves.
        double spacingM = Math.min(spacingM(places), sideM / FEWEST_SQUARES_ACROSS);
        double stepM = spacingM * Math.ceil(sideM / MOST_SQUARES_ACROSS / spacingM);
        Position anchor = places.get(0);
        double firstXM = anchor.xM() - stepM * Math.ceil(1 + (anchor.xM() - xs.getMin()) / stepM);
        double firstYM = anchor.yM() - stepM * Math.ceil(1 + (anchor.yM() - ys.getMin()) / stepM);
        int columns = (int) Math.ceil((xs.getMax() - firstXM) / stepM) + 2;
        int rows = (int) Math.ceil((ys.getMax() - firstYM) / stepM) + 2;
        double[] sums = new double[columns * rows];
        int[] counts = new int[sums.length];
        for (int i = 0; i < positions.length; i++) {
            int square = (int) Math.round((places.get(i).yM() - firstYM) / stepM) * columns
                    + (int) Math.round((places.get(i).xM() - firstXM) / stepM);
            sums[square] += sinrDb.applyAsDouble(positions[i]);
            counts[square]++;
        }
        List<Double> means = IntStream.range(0, sums.length)
                .mapToObj(square -> counts[square] == 0 ? Double.NaN : sums[square] / counts[square])
                .toList();
        return new DeploymentMap.Coverage(firstXM, firstYM, stepM, columns, rows, means);
    }

    /** Returns the median distance from a position to its nearest neighbour, over a sample. */
    private static double spacingM(List<Position> places) {
        double[] gapsM = IntStream.iterate(0, i -> i < places.size(), i -> i + 1 + places.size() / SAMPLED_GAPS)
                .mapToDouble(i -> places.stream()
                        .mapToDouble(places.get(i)::distanceM)
                        .filter(distanceM -> distanceM > 1e-3)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray();
        return gapsM[gapsM.length / 2];
    }
}
