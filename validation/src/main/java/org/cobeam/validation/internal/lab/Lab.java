package org.cobeam.validation.internal.lab;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.settings.Settings;

/** Runs the studies' simulations on a pool of threads. No result depends on their number. */
public final class Lab implements AutoCloseable {
    public static final int QUICK_DIVISOR = 10;
    private static final int LEAST_QUICK_DROPS = 12;

    private final boolean quick;
    private final ForkJoinPool pool;

    public Lab(boolean quick, int threads) {
        this.quick = quick;
        pool = new ForkJoinPool(threads);
    }

    /** Returns how many drops to run of those that the full suite runs. */
    public int drops(int full) {
        return quick ? Math.min(full, Math.max(LEAST_QUICK_DROPS, full / QUICK_DIVISOR)) : full;
    }

    /** Does a job for each index below {@code count}, and returns the results in that order. */
    public <T> List<T> each(int count, IntFunction<T> job) {
        return IntStream.range(0, count).mapToObj(i -> pool.submit(() -> job.apply(i))).toList().stream()
                .map(ForkJoinTask::join)
                .toList();
    }

    /** Runs a scenario as {@code cobeam rates} does, and keeps every drop. */
    public Rates rates(String yaml) {
        return rates(yaml, SnrAxis.VARIANCE_1);
    }

    /** Reads the swept {@code snr} as lying on an axis of the paper. The curves keep the file's values as their x. */
    public Rates rates(String yaml, SnrAxis axis) {
        Scenario scenario = Scenario.parse(yaml);
        List<Point> named = Point.allOf(scenario.source());
        List<Point> points = axis == SnrAxis.VARIANCE_1
                ? named
                : Point.allOf(scenario.with(
                                "sweep.snr",
                                named.stream()
                                        .map(point -> axis.oursDb(Snapshots.x(point.swept())) + " dB")
                                        .distinct()
                                        .toList()
                                        .toString())
                        .source());
        return new Rates(each(
                points.size(),
                i -> Snapshots.run(
                        points.get(i),
                        named.get(i).swept(),
                        drops(points.get(i).settings().campaign().drops()))));
    }

    /** Runs a scenario's first scheme as {@code cobeam run} does, and returns one metric's mean. */
    public Statistic packets(Scenario scenario, String metric) {
        Engine engine = Engine.forPackets(Point.allOf(scenario.source()).get(0));
        Settings settings = engine.settings();
        return Statistic.mean(each(
                        drops(settings.campaign().drops()),
                        drop -> engine.run(0, drop, network -> {}).values().getOrDefault(metric, Double.NaN))
                .stream()
                .mapToDouble(value -> value)
                .toArray());
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
