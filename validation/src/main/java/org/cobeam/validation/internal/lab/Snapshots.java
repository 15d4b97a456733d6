package org.cobeam.validation.internal.lab;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cobeam.core.config.Choice;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.drop.SnapshotSink;

/** Every metric of every scheme in every drop of one sweep point. */
final class Snapshots {
    private final Map<String, String> swept;
    private final List<String> labels;
    /** [scheme][metric][drop] */
    private final double[][][] values;

    private Snapshots(Point point, Map<String, String> swept, int drops) {
        this.swept = swept;
        labels = point.settings().schemes().stream().map(Choice::label).toList();
        values = new double[labels.size()][SnapshotSink.METRICS.size()][drops];
    }

    /** Runs a point, and files it under the values {@code swept}. */
    static Snapshots run(Point point, Map<String, String> swept, int drops) {
        Snapshots snapshots = new Snapshots(point, swept, drops);
        Engine.forSnapshots(point).snapshots(0, drops, (drop, scheme, metrics, userRates, servingCells) -> {
            for (int metric = 0; metric < metrics.length; metric++) {
                snapshots.values[scheme][metric][(int) drop] = metrics[metric];
            }
        });
        return snapshots;
    }

    String swept(String key) {
        return Objects.requireNonNull(swept.get(key), key);
    }

    /** Returns the number in the value of the last swept key, which varies fastest. */
    double x() {
        return x(swept);
    }

    static double x(Map<String, String> swept) {
        return Double.parseDouble(swept.values().stream()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .split(" ", -1)[0]);
    }

    double[] of(String scheme, String metric) {
        if (!labels.contains(scheme)) {
            throw new IllegalArgumentException("the scenario has no scheme '" + scheme + "'; it has " + labels);
        }
        return values[labels.indexOf(scheme)][SnapshotSink.METRICS.indexOf(metric)];
    }
}
