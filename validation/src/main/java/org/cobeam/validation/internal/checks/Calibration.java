package org.cobeam.validation.internal.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.validation.internal.calibration.CalibrationCurve;
import org.cobeam.validation.internal.calibration.CalibrationCurve.Metric;
import org.cobeam.validation.internal.calibration.CalibrationCurve.Point;
import org.cobeam.validation.internal.calibration.LargeScaleCalibration;
import org.cobeam.validation.internal.lab.Check;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.Text;

/** The large-scale calibration of TR 38.901 7.8.1, over the band of the companies that took part. */
public final class Calibration {
    /** The quick form keeps them all: the margin leaves no room for more sampling error. */
    private static final int USERS = 40_000;

    private Calibration() {}

    public static Section study(Lab lab) {
        Section section = new Section(
                "Calibration",
                "TR 38.901 7.8.1 at 6 GHz, with 40,000 users in each environment, placed by the same code as in any scenario. The band spans the lowest and highest result of the companies in 3GPP R1-165974, as transcribed in HandoverLab; the dashed line is their mean.");
        Map<String, List<CalibrationCurve>> environments = LargeScaleCalibration.run(USERS, 1).stream()
                .collect(Collectors.groupingBy(CalibrationCurve::environment, LinkedHashMap::new, Collectors.toList()));
        environments.forEach((environment, curves) -> {
            curves.forEach(curve -> section.add(chart(curve)));
            List<Point> points =
                    curves.stream().flatMap(curve -> curve.points().stream()).toList();
            long inside =
                    points.stream().filter(point -> point.outsideDb() == 0).count();
            double worstDb = points.stream().mapToDouble(Point::outsideDb).max().orElseThrow();
            section.add(Check.holds(
                    "TR 38.901 calibration, " + environment + ": coupling gain, SIR and SINR at 19 percentiles",
                    "in the companies' band",
                    inside + " of " + points.size() + " inside"
                            + (worstDb > 0 ? "; the rest within " + Text.fixed(worstDb, 2) + " dB" : ""),
                    "Every point within " + Text.plain(CalibrationCurve.MARGIN_DB) + " dB of the band.",
                    curves.stream().allMatch(CalibrationCurve::passes)));
        });
        return section;
    }

    private static Chart chart(CalibrationCurve curve) {
        String metric = curve.metric() == Metric.COUPLING_GAIN
                ? "Coupling gain"
                : curve.metric().name();
        Function<ToDoubleFunction<Point>, double[]> column =
                part -> curve.points().stream().mapToDouble(part).toArray();
        double[] percentiles = column.apply(Point::percentile);
        return new Chart(curve.environment() + ": " + metric, metric + " (dB)", "Users below (%)")
                .rangeY(0, 100)
                .bandAlongY(
                        "3GPP companies", percentiles, column.apply(Point::lowestDb), column.apply(Point::highestDb))
                .dashed("3GPP companies", column.apply(Point::meanDb), percentiles)
                .line("Cobeam", column.apply(Point::oursDb), percentiles, new double[0]);
    }
}
