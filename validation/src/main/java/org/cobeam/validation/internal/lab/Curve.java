package org.cobeam.validation.internal.lab;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cobeam.campaign.spi.page.Chart;

/** A statistic at each of several values of a setting, all from the same drops. */
public record Curve(List<Double> xs, List<Statistic> ys) {
    public static Curve of(List<Double> xs, Function<Double, Statistic> measure) {
        return new Curve(xs, xs.stream().map(measure).toList());
    }

    public double[] x() {
        return xs.stream().mapToDouble(x -> x).toArray();
    }

    public double[] y() {
        return ys.stream().mapToDouble(Statistic::value).toArray();
    }

    /** Returns a closed form at this curve's x values. */
    public double[] along(DoubleUnaryOperator closedForm) {
        return Arrays.stream(x()).map(closedForm).toArray();
    }

    public Statistic at(double x) {
        return ys.get(xs.indexOf(x));
    }

    public Statistic first() {
        return ys.get(0);
    }

    public Statistic last() {
        return ys.get(ys.size() - 1);
    }

    public Statistic lowest() {
        return Collections.min(ys, Comparator.comparingDouble(Statistic::value));
    }

    public Statistic highest() {
        return Collections.max(ys, Comparator.comparingDouble(Statistic::value));
    }

    public Statistic average() {
        return Statistic.average(ys);
    }

    /** Returns the part at x values above a limit. */
    public Curve above(double limit) {
        return of(xs.stream().filter(x -> x > limit).toList(), this::at);
    }

    /** Combines two curves point by point. */
    public Curve with(Curve other, BinaryOperator<Statistic> operation) {
        return of(xs, x -> operation.apply(at(x), other.at(x)));
    }

    public Chart asLine(Chart chart, String name) {
        return chart.line(name, x(), y(), ci95());
    }

    public Chart asPoints(Chart chart, String name) {
        return chart.points(name, x(), y(), ci95());
    }

    public Chart asBars(Chart chart, String name) {
        return chart.bars(name, y(), ci95());
    }

    private double[] ci95() {
        return ys.stream().mapToDouble(Statistic::ci95).toArray();
    }
}
