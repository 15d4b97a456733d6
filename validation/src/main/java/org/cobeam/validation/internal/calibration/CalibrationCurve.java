package org.cobeam.validation.internal.calibration;

import java.util.List;

/**
 * One distribution over users, beside what the companies in 3GPP R1-165974 reported for it.
 *
 * @param environment UMi, UMa or InH
 * @param points the percentiles 5, 10, …, 95
 */
public record CalibrationCurve(String environment, Metric metric, List<Point> points) {
    /** How far outside the companies' band a point may lie. They used the forerunner of the standard, TR 38.900. */
    public static final double MARGIN_DB = 0.5;

    /** What is measured for each user, with all cells at full power and no fast fading. */
    public enum Metric {
        /** Antenna gain less all losses, on the link from the serving cell. */
        COUPLING_GAIN,
        /** Power from the serving cell over that from all others. */
        SIR,
        /** The same with noise. */
        SINR
    }

    /** Our value at one percentile, and the lowest, mean and highest of the companies' values. */
    public record Point(int percentile, double oursDb, double lowestDb, double meanDb, double highestDb) {
        /** Returns how far our value lies outside the companies' band, or 0 if it is inside. */
        public double outsideDb() {
            return Math.max(0, Math.max(lowestDb - oursDb, oursDb - highestDb));
        }
    }

    /** Tells whether every point lies within {@link #MARGIN_DB} of the band. */
    public boolean passes() {
        return points.stream().allMatch(point -> point.outsideDb() <= MARGIN_DB);
    }
}
