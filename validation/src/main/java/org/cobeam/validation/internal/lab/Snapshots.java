package org.cobeam.validation.internal.lab;

import java.util.List;
import java.util.Objects;
import org.cobeam.core.config.Choice;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.drop.SnapshotSink;

/** Every metric of every scheme in every drop of one sweep point. */
final class Snapshots {
    private final Point point;
    private final List<String> labels;
    /** [scheme][metric][drop] */
    private final double[][][] values;

    private Snapshots(Point point, int drops) {
        this.point = point;
        labels = point.settings().schemes().stream().map(Choice::label).toList();
        values = new double[labels.size()][SnapshotSink.METRICS.size()][drops];
    }

    static Snapshots run(Point point, int drops) {
        Snapshots snapshots = new Snapshots(point, drops);
        Engine.forSnapshots(point).snapshots(0, drops, (drop, scheme, metrics, userRates, servingCells) -> {
            for (int metric = 0; metric < metrics.length; metric++) {
                snapshots.values[scheme][metric][(int) drop] = metrics[metric];
            }
        });
        return snapshots;
    }

    String swept(String key) {
        return Objects.requireNonNull(point.swept().get(key), key);
    }

    /** Returns the number in the value of the last swept key, which varies fastest. */
    double x() {
        return Double.parseDouble(point.swept().values().stream()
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
