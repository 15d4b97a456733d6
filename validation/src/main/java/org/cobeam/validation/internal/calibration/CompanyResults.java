package org.cobeam.validation.internal.calibration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The published results that the calibration is held against. */
final class CompanyResults {
    private final Map<String, double[]> rows;

    CompanyResults() {
        try (InputStream in = Objects.requireNonNull(CompanyResults.class.getResourceAsStream("companies.txt"))) {
            rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .collect(Collectors.toMap(
                            row -> row[0],
                            row -> Stream.of(row[1].split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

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
        return Objects.requireNonNull(rows.get(environment + " " + metric + " " + statistic));
    }
}
