package org.cobeam.validation.internal.clusters;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cobeam.scenario.Scenario;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.TrueChannels;
import org.cobeam.validation.internal.lab.Lab;

/** What was measured for each user of some drops. */
record Sample(List<Map<Quantity, Double>> users) {
    static final List<Integer> PERCENTILES =
            IntStream.rangeClosed(1, 19).mapToObj(i -> 5 * i).toList();

    /** Measures at least so many users, on the channels that a run of the scenario would have. */
    static Sample of(
            Lab lab, Point point, int users, BiFunction<TrueChannels.Drop, Integer, Map<Quantity, Double>> measure) {
        return ofDrops(
                lab,
                point,
                users,
                drop -> IntStream.range(0, drop.deployment().users())
                        .mapToObj(user -> measure.apply(drop, user))
                        .toList());
    }

    /** The same, where all users of a drop are measured together. */
    static Sample ofDrops(
            Lab lab, Point point, int users, Function<TrueChannels.Drop, List<Map<Quantity, Double>>> measure) {
        TrueChannels channels = new TrueChannels(point);
        int inDrop = Math.toIntExact(channels.shape().get(3));
        return new Sample(lab.each((users + inDrop - 1) / inDrop, drop -> measure.apply(channels.open(drop))).stream()
                .flatMap(List::stream)
                .toList());
    }

    static Point point(String yaml) {
        return Point.allOf(Scenario.parse(yaml).source()).get(0);
    }

    /** Returns a quantity at each of {@link #PERCENTILES}. */
    double[] percentiles(Quantity quantity) {
        double[] sorted = users.stream()
                .mapToDouble(user -> Objects.requireNonNull(user.get(quantity)))
                .sorted()
                .toArray();
        return PERCENTILES.stream()
                .mapToDouble(percentile -> sorted[sorted.length * percentile / 100])
                .toArray();
    }

    static double[] percentileAxis() {
        return PERCENTILES.stream().mapToDouble(percentile -> percentile).toArray();
    }

    /** Returns the standard error of one of a curve's percentiles over so many users: √(p(1 − p)/n) × the curve's slope. */
    static double standardError(double[] curve, int index, int users) {
        int below = Math.max(0, index - 1);
        int above = Math.min(curve.length - 1, index + 1);
        double slope = 100 * (curve[above] - curve[below]) / (PERCENTILES.get(above) - PERCENTILES.get(below));
        double share = PERCENTILES.get(index) / 100.0;
        return slope * Math.sqrt(share * (1 - share) / users);
    }
}
