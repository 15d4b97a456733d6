package org.cobeam.validation.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cobeam.validation.internal.lab.ReferenceCurves;

/** The published results that the calibration is held against. */
final class CompanyResults {
    private final ReferenceCurves curves = new ReferenceCurves(CompanyResults.class, "companies.txt");

    /** Sets the percentiles of our users' values beside the companies'. */
    CalibrationCurve compare(String environment, CalibrationCurve.Metric metric, DoubleStream valuesDb) {
        double[] sorted = valuesDb.sorted().toArray();
        double[] lowest = row(environment, metric, "lowest");
        double[] mean = row(environment, metric, "mean");
        double[] highest = row(environment, metric, "highest");
        List<CalibrationCurve.Point> points = new ArrayList<>();
        for (int i = 0; i < mean.length; i++) {
            int percentile = 5 * (i + 1);
            points.add(new CalibrationCurve.Point(
                    percentile, sorted[(int) (sorted.length * (percentile / 100.0))], lowest[i], mean[i], highest[i]));
        }
        return new CalibrationCurve(environment, metric, List.copyOf(points));
    }

    private double[] row(String environment, CalibrationCurve.Metric metric, String statistic) {
        return curves.row(environment + " " + metric + " " + statistic);
    }
}
