package org.cobeam.validation.internal.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cobeam.validation.internal.calibration.CalibrationCurve.Metric;
import org.cobeam.validation.internal.calibration.CalibrationCurve.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LargeScaleCalibrationTest {
    private static final List<CalibrationCurve> CURVES = LargeScaleCalibration.run(40_000, 1);

    @Test
    void all171PointsLieInTheCompaniesBandWidenedByHalfADecibel() {
        assertThat(CURVES.stream().flatMap(curve -> curve.points().stream()))
                .hasSize(171)
                .allSatisfy(
                        point -> assertThat(point.oursDb()).isBetween(point.lowestDb() - 0.5, point.highestDb() + 0.5));
        assertThat(CURVES).allMatch(CalibrationCurve::passes);
    }

    /**
     * The band is wide, so the medians are also held against an independent implementation with as many users. The
     * tolerance is 0.4 dB, and 0.8 dB for the coupling gain: its median varies by 0.2 dB from seed to seed, and by 0.3 dB
     * with the way in which users too near a site are redrawn.
     */
    @ParameterizedTest
    @CsvSource({"UMi,-111.2,7.3,5.7", "UMa,-119.6,8.7,6.1", "InH,-59.2,3.1,3.1"})
    void mediansMatchAnIndependentImplementation(String environment, double gainDb, double sirDb, double sinrDb) {
        assertThat(point(environment, Metric.COUPLING_GAIN, 50).oursDb()).isCloseTo(gainDb, within(0.8));
        assertThat(point(environment, Metric.SIR, 50).oursDb()).isCloseTo(sirDb, within(0.4));
        assertThat(point(environment, Metric.SINR, 50).oursDb()).isCloseTo(sinrDb, within(0.4));
    }

    @Test
    void aPointBeyondTheMarginOnEitherSideFails() {
        for (double oursDb : new double[] {-1.6, 1.6}) {
            assertThat(new CalibrationCurve("UMi", Metric.SIR, List.of(new Point(50, oursDb, -1, 0, 1))).passes())
                    .isFalse();
        }
    }

    @Test
    void theBandIsThePublishedOne() throws IOException {
        Path file = Path.of(
                System.getProperty("cobeam.root"), "validation/vectors/3gpp", "calibration_38901_large_scale.csv");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(172);
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split(",");
            Metric metric = Metric.valueOf(row[2].replace("geometry_", "").toUpperCase(Locale.ROOT));
            Point point = point(row[0], metric, Integer.parseInt(row[3]));
            double[] published = Stream.of(row[4], row[5], row[6])
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(new double[] {point.meanDb(), point.lowestDb(), point.highestDb()})
                    .containsExactly(published, within(0.0051));
        }
    }

    private static Point point(String environment, Metric metric, int percentile) {
        return CURVES.stream()
                .filter(curve -> curve.environment().equals(environment) && curve.metric() == metric)
                .flatMap(curve -> curve.points().stream())
                .filter(point -> point.percentile() == percentile)
                .findFirst()
                .orElseThrow();
    }
}
