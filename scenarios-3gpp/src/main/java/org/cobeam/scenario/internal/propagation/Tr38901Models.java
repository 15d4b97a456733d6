package org.cobeam.scenario.internal.propagation;

import java.util.Optional;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.propagation.RadioPath;

/**
 * The models of TR 38.901: loss from Table 7.4.1-1, line of sight from Table 7.4.2-1, and correlation distances from
 * Table 7.5-6. Below, d is the straight distance in metres and f is in GHz.
 */
public final class Tr38901Models {
    private static final Limit FREQUENCY = new Limit(0.5e9, 100e9, "carriers of 0.5 to 100 GHz");
    private static final Limit STREET_DISTANCE = new Limit(10, 5000, "ground distances of 10 to 5000 m");
    private static final Limit USER_HEIGHT = new Limit(1.5, 22.5, "users 1.5 to 22.5 m high");

    private Tr38901Models() {}

    /** UMi street canyon. */
    @Component(name = "tr38901-umi", help = "TR 38.901 urban micro, street canyon.")
    public record Umi() implements Propagation {
        private static final Limit CELL_HEIGHT = new Limit(10, 10, "cells 10 m high");

        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            double lgDistance = lgDistance(path);
            double lgGhz = Formulas.lgGhz(path);
            double clearDb = 32.4 + twoSlopeDb(path, lgDistance, 21, 1) + 20 * lgGhz;
            return lineOfSight
                    ? clearDb
                    : Math.max(clearDb, 22.4 + 35.3 * lgDistance + 21.3 * lgGhz - 0.3 * (path.userHeightM() - 1.5));
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            return Formulas.streetLineOfSight(outdoorDistanceM(path), 36);
        }

        @Override
        public double shadowingDb(RadioPath path, boolean lineOfSight) {
            return Formulas.sigmaDb(path, lineOfSight ? 4 : 7.82);
        }

        @Override
        public double decorrelationM(RadioPath path, boolean lineOfSight) {
            return Formulas.decorrelationM(path, lineOfSight ? 10 : 13);
        }

        @Override
        public Optional<String> brokenLimit(RadioPath path, boolean lineOfSight) {
            return streetLimits(path, CELL_HEIGHT);
        }
    }

    /** UMa. */
    @Component(name = "tr38901-uma", help = "TR 38.901 urban macro.")
    public record Uma() implements Propagation {
        private static final Limit CELL_HEIGHT = new Limit(25, 25, "cells 25 m high");

        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            double lgDistance = lgDistance(path);
            double clearDb = 28 + twoSlopeDb(path, lgDistance, 22, environmentHeightM(path));
            return (lineOfSight ? clearDb : Math.max(clearDb, blockedDb(path, lgDistance))) + 20 * Formulas.lgGhz(path);
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            double distanceM = outdoorDistanceM(path);
            return Math.min(
                    1, Formulas.streetLineOfSight(distanceM, 63) * (1 + highUserTerm(distanceM, path.userHeightM())));
        }

        @Override
        public double shadowingDb(RadioPath path, boolean lineOfSight) {
            return Formulas.sigmaDb(path, lineOfSight ? 4 : 6);
        }

        @Override
        public double decorrelationM(RadioPath path, boolean lineOfSight) {
            return Formulas.decorrelationM(path, lineOfSight ? 37 : 50);
        }

        @Override
        public Optional<String> brokenLimit(RadioPath path, boolean lineOfSight) {
            return streetLimits(path, CELL_HEIGHT);
        }

        private static double blockedDb(RadioPath path, double lgDistance) {
            return 13.54 + 39.08 * lgDistance - 0.6 * (path.userHeightM() - 1.5);
        }

        /** Note 1 of the table: 1 m with probability 1/(1 + C), or else uniform on {12, 15, …, hUE − 1.5}. */
        private static double environmentHeightM(RadioPath path) {
            double streetLevel = 1 / (1 + highUserTerm(path.groundDistanceM(), path.userHeightM()));
            double roofs = Math.floor((path.userHeightM() - 13.5) / 3) + 1;
            if (path.uniformDraw() < streetLevel || roofs < 1) {
                return 1;
            }
            return 12 + 3 * Math.floor(roofs * (path.uniformDraw() - streetLevel) / (1 - streetLevel));
        }

        /** Returns C(d, hUE), by which users above 13 m see over the roofs. */
        private static double highUserTerm(double distanceM, double userHeightM) {
            if (userHeightM <= 13 || distanceM <= 18) {
                return 0;
            }
            return Math.pow((userHeightM - 13) / 10, 1.5)
                    * 1.25
                    * Math.pow(distanceM / 100, 3)
                    * Math.exp(-distanceM / 150);
        }
    }

    /** UMa as TR 38.900 V14.0.0 had it, whose slope with line of sight is that of free space. */
    @Component(name = "tr38900-uma", help = "Urban macro of TR 38.900, which the 3GPP calibration of 2016 used.")
    public record FirstUma() implements Propagation {
        private static final Uma LATER = new Uma();

        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            double lgDistance = lgDistance(path);
            double clearDb = 32.4 + twoSlopeDb(path, lgDistance, 20, Uma.environmentHeightM(path));
            return (lineOfSight ? clearDb : Math.max(clearDb, Uma.blockedDb(path, lgDistance)))
                    + 20 * Formulas.lgGhz(path);
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            return LATER.lineOfSightProbability(path);
        }

        @Override
        public double shadowingDb(RadioPath path, boolean lineOfSight) {
            return LATER.shadowingDb(path, lineOfSight);
        }

        @Override
        public double decorrelationM(RadioPath path, boolean lineOfSight) {
            return LATER.decorrelationM(path, lineOfSight);
        }

        @Override
        public Optional<String> brokenLimit(RadioPath path, boolean lineOfSight) {
            return LATER.brokenLimit(path, lineOfSight);
        }
    }

    /** The kinds of office, which differ in how often there is line of sight. */
    public enum Office {
        OPEN,
        MIXED
    }

    /** InH office. */
    @Component(name = "tr38901-inh", help = "TR 38.901 indoor office.")
    public record Inh(
            @Param(help = "The floor plan, which sets how often there is line of sight.", value = "open")
            Office office) implements Propagation {
        private static final Limit DISTANCE = new Limit(1, 150, "distances of 1 to 150 m");

        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            double lgDistance = lgDistance(path);
            double lgGhz = Formulas.lgGhz(path);
            double clearDb = 32.4 + 17.3 * lgDistance + 20 * lgGhz;
            return lineOfSight ? clearDb : Math.max(clearDb, 17.3 + 38.3 * lgDistance + 24.9 * lgGhz);
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            double d = path.groundDistanceM();
            if (office == Office.OPEN) {
                return d <= 49 ? Math.min(1, Math.exp(-(d - 5) / 70.8)) : 0.54 * Math.exp(-(d - 49) / 211.7);
            }
            return d < 6.5 ? Math.min(1, Math.exp(-(d - 1.2) / 4.7)) : 0.32 * Math.exp(-(d - 6.5) / 32.6);
        }

        @Override
        public double shadowingDb(RadioPath path, boolean lineOfSight) {
            return lineOfSight ? 3 : 8.03;
        }

        @Override
        public double decorrelationM(RadioPath path, boolean lineOfSight) {
            return lineOfSight ? 10 : 6;
        }

        @Override
        public Optional<String> brokenLimit(RadioPath path, boolean lineOfSight) {
            return FREQUENCY
                    .brokenBy(path.frequencyHz())
                    .or(() -> Formulas.noOuterWall(path))
                    .or(() -> DISTANCE.brokenBy(path.distanceM()));
        }
    }

    private static double lgDistance(RadioPath path) {
        return Math.log10(Math.max(path.distanceM(), 1));
    }

    private static double outdoorDistanceM(RadioPath path) {
        return path.groundDistanceM() - path.indoorDistanceM();
    }

    /** Returns slope × lg d up to the breakpoint, and beyond it the line of slope 40 that joins it there. */
    private static double twoSlopeDb(RadioPath path, double lgDistance, double slope, double environmentHeightM) {
        double breakpointM = Formulas.breakpointM(path, environmentHeightM);
        if (path.groundDistanceM() <= breakpointM) {
            return slope * lgDistance;
        }
        double riseM = path.cellHeightM() - path.userHeightM();
        return 40 * lgDistance - (40 - slope) / 2 * Math.log10(breakpointM * breakpointM + riseM * riseM);
    }

    private static Optional<String> streetLimits(RadioPath path, Limit cellHeight) {
        return FREQUENCY
                .brokenBy(path.frequencyHz())
                .or(() -> cellHeight.brokenBy(path.cellHeightM()))
                .or(() -> USER_HEIGHT.brokenBy(path.userHeightM()))
                .or(() -> STREET_DISTANCE.brokenBy(path.groundDistanceM()));
    }
}
