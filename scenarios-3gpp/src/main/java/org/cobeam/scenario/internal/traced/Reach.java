package org.cobeam.scenario.internal.traced;

import java.util.stream.IntStream;
import org.cobeam.config.spi.text.ReadingProgress;
import org.cobeam.scenario.internal.traced.format.TracedScene;

/** How strongly the cells reach each traced position. */
final class Reach {
    private static final int SAMPLED_SPREADS = 500;

    private final int[] bestCells;
    private final double[] bestGains;
    private final double[] otherGains;
    private long links;
    private double delaySpreadNs;

    private Reach(int positions) {
        bestCells = new int[positions];
        bestGains = new double[positions];
        otherGains = new double[positions];
    }

    static Reach of(TracedScene scene, TracedRadio radio, ReadingProgress progress) {
        Reach reach = new Reach(scene.positions());
        TracedRadio.Reader reader = radio.new Reader();
        for (int position = 0; position < scene.positions(); position++) {
            progress.advanced(position, scene.positions());
            for (int cell = 0; cell < scene.cells(); cell++) {
                reach.add(cell, position, reader.gain(cell, position));
            }
        }
        int[] reached = reach.positions(0);
        double[] spreadsS = IntStream.iterate(0, i -> i < reached.length, i -> i + 1 + reached.length / SAMPLED_SPREADS)
                .mapToDouble(i -> reader.delaySpreadS(reach.bestCell(reached[i]), reached[i]))
                .sorted()
                .toArray();
        reach.delaySpreadNs = spreadsS.length == 0 ? Double.NaN : 1e9 * spreadsS[spreadsS.length / 2];
        return reach;
    }

    private void add(int cell, int position, double gain) {
        links += gain > 0 ? 1 : 0;
        otherGains[position] += Math.min(gain, bestGains[position]);
        if (gain > bestGains[position]) {
            bestGains[position] = gain;
            bestCells[position] = cell;
        }
    }

    /** Returns the positions whose strongest cell has more than some gain. */
    int[] positions(double leastGain) {
        return IntStream.range(0, bestGains.length)
                .filter(position -> bestGains[position] > leastGain)
                .toArray();
    }

    int bestCell(int position) {
        return bestCells[position];
    }

    double bestGain(int position) {
        return bestGains[position];
    }

    /** Returns the SINR when every cell sends from one antenna, with a power that is {@code sentSnr} above the noise. */
    double sinr(int position, double sentSnr) {
        return bestGains[position] / (otherGains[position] + 1 / sentSnr);
    }

    /** Returns the number of links that have a path. */
    long links() {
        return links;
    }

    /** Returns the median RMS delay spread from a position's strongest cell, or NaN if the source has no paths. */
    double delaySpreadNs() {
        return delaySpreadNs;
    }
}
