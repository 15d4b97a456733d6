package org.cobeam.validation.internal.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cobeam.campaign.spi.page.Chart;

/** Compares simulated means with their closed forms, and reports the point that agrees least. */
public final class Check {
    /** Twice the 95 % interval is about four standard errors: chance alone passes it once in 10,000 points. */
    private static final double INTERVALS = 2;

    private record Point(String where, double expected, Statistic ours) {}

    private final String subject;
    private final double biasShare;
    private final List<Point> points = new ArrayList<>();

    /** Starts a check; {@code biasShare} allows for a known difference between the model and the closed form. */
    public Check(String subject, double biasShare) {
        this.subject = subject;
        this.biasShare = biasShare;
    }

    public static Finding holds(String subject, String expected, String ours, String criterion, boolean holds) {
        return new Finding(subject, expected, ours, criterion, holds ? Verdict.PASSED : Verdict.FAILED, false);
    }

    public static Finding equal(String subject, List<Long> expected, List<Long> ours) {
        return holds(subject, Text.list(expected.stream()), Text.list(ours.stream()), "Equal.", expected.equals(ours));
    }

    public Check add(String where, double expected, Statistic ours) {
        points.add(new Point(where, expected, ours));
        return this;
    }

    /** Adds every point of a curve, and plots it over the closed form. {@code unit} follows each x value. */
    public Check add(Chart chart, String name, Curve ours, String unit, DoubleUnaryOperator closedForm) {
        double[] expected = ours.along(closedForm);
        for (int i = 0; i < expected.length; i++) {
            add(
                    name + ", " + Text.plain(ours.xs().get(i)) + " " + unit,
                    expected[i],
                    ours.ys().get(i));
        }
        ours.asPoints(chart, name).curve(name, ours.x(), expected);
        return this;
    }

    public Finding finding() {
        // NaN sorts last, so a point without a value is the worst, and fails.
        Point worst = Collections.max(points, Comparator.comparingDouble(this::errorOverTolerance));
        return holds(
                subject,
                Text.fixed(worst.expected(), 3) + (points.size() > 1 ? " (" + worst.where() + ")" : ""),
                worst.ours().text(3),
                "Within twice the 95 % interval" + (biasShare > 0 ? " plus " + Text.plain(100 * biasShare) + " %" : "")
                        + (points.size() > 1 ? " at each of " + points.size() + " points; the worst is shown." : "."),
                errorOverTolerance(worst) <= 1);
    }

    private double errorOverTolerance(Point point) {
        return Math.abs(point.ours().value() - point.expected())
                / (INTERVALS * point.ours().ci95() + biasShare * Math.abs(point.expected()) + Double.MIN_NORMAL);
    }
}
