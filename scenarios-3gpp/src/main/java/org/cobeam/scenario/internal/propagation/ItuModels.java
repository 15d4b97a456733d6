package org.cobeam.scenario.internal.propagation;

import java.util.Optional;
import org.cobeam.core.config.Component;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.propagation.RadioPath;

/**
 * The models of ITU-R M.2135 (TR 36.814 Tables B.1.2.1-1 and -2). As in TR 36.872, the loss takes the straight
 * distance d in metres; f is in GHz. Line of sight is drawn on the whole ground distance.
 */
public final class ItuModels {
    private static final Limit FREQUENCY = new Limit(2e9, 6e9, "carriers of 2 to 6 GHz");
    private static final double NEAREST_OUTDOOR_M = 10;
    // From 10 m to the nearest metre: Scenario 2a itself lets users come within 9.9 m.
    private static final Limit STREET_DISTANCE = new Limit(9.5, 5000, "distances of 10 to 5000 m");

    private ItuModels() {}

    /** Urban micro, hexagonal layout. Without line of sight: 22.7 + 36.7 lg d + 26 lg f. */
    @Component(name = "itu-umi", help = "ITU urban micro, the small-cell model of TR 36.872.")
    public record Umi() implements Propagation {
        private static final Limit BLOCKED_DISTANCE =
                new Limit(0, 2000, "distances up to 2000 m without line of sight");
        private static final Limit CELL_HEIGHT = new Limit(10, 10, "cells 10 m high");
        private static final Limit USER_HEIGHT = new Limit(1, 2.5, "users 1 to 2.5 m high");

        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            return lineOfSight
                    ? streetLossDb(path)
                    : 22.7 + 36.7 * Math.log10(outdoorDistanceM(path)) + 26 * Formulas.lgGhz(path);
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            return Formulas.streetLineOfSight(path.groundDistanceM(), 36);
        }

        @Override
        public double shadowingDb(RadioPath path, boolean lineOfSight) {
            return Formulas.sigmaDb(path, lineOfSight ? 3 : 4);
        }

        @Override
        public double decorrelationM(RadioPath path, boolean lineOfSight) {
            return Formulas.decorrelationM(path, lineOfSight ? 10 : 13);
        }

        @Override
        public Optional<String> brokenLimit(RadioPath path, boolean lineOfSight) {
            return streetLimits(path, CELL_HEIGHT, USER_HEIGHT)
                    .or(() -> lineOfSight ? Optional.empty() : BLOCKED_DISTANCE.brokenBy(path.distanceM()));
        }
    }

    /** Urban macro, with streets 20 m wide and buildings 20 m high. */
    @Component(name = "itu-uma", help = "ITU urban macro, the macro model of TR 36.872.")
    public record Uma() implements Propagation {
        private static final double STREET_WIDTH_M = 20;
        private static final double BUILDING_HEIGHT_M = 20;
        private static final Limit CELL_HEIGHT = new Limit(10, 150, "cells 10 to 150 m high");
        private static final Limit USER_HEIGHT = new Limit(1, 10, "users 1 to 10 m high");

        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            if (lineOfSight) {
                return streetLossDb(path);
            }
            double lgHeight = Math.log10(path.cellHeightM());
            double roofRatio = BUILDING_HEIGHT_M / path.cellHeightM();
            double lgUser = Math.log10(11.75 * path.userHeightM());
            return 161.04
                    - 7.1 * Math.log10(STREET_WIDTH_M)
                    + 7.5 * Math.log10(BUILDING_HEIGHT_M)
                    - (24.37 - 3.7 * roofRatio * roofRatio) * lgHeight
                    + (43.42 - 3.1 * lgHeight) * (Math.log10(outdoorDistanceM(path)) - 3)
                    + 20 * Formulas.lgGhz(path)
                    - (3.2 * lgUser * lgUser - 4.97);
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            return Formulas.streetLineOfSight(path.groundDistanceM(), 63);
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
            return streetLimits(path, CELL_HEIGHT, USER_HEIGHT);
        }
    }

    /** Indoor hotspot: 32.8 + 16.9 lg d + 20 lg f with line of sight, and 11.5 + 43.3 lg d + 20 lg f without. */
    @Component(name = "itu-inh", help = "ITU indoor hotspot: cells and users in one hall.")
    public record Inh() implements Propagation {
        private static final Limit CLEAR_DISTANCE = new Limit(3, 100, "distances of 3 to 100 m with line of sight");
        private static final Limit BLOCKED_DISTANCE =
                new Limit(10, 150, "distances of 10 to 150 m without line of sight");
        private static final Limit CELL_HEIGHT = new Limit(3, 6, "cells 3 to 6 m high");

        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            double lgDistance = Math.log10(Math.max(path.distanceM(), CLEAR_DISTANCE.low()));
            return (lineOfSight ? 32.8 + 16.9 * lgDistance : 11.5 + 43.3 * lgDistance) + 20 * Formulas.lgGhz(path);
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            double distanceM = path.groundDistanceM();
            return distanceM < 37 ? Math.min(1, Math.exp(-(distanceM - 18) / 27)) : 0.5;
        }

        @Override
        public double shadowingDb(RadioPath path, boolean lineOfSight) {
            return lineOfSight ? 3 : 4;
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
                    .or(() -> CELL_HEIGHT.brokenBy(path.cellHeightM()))
                    .or(() -> (lineOfSight ? CLEAR_DISTANCE : BLOCKED_DISTANCE).brokenBy(path.distanceM()));
        }
    }

    private static double outdoorDistanceM(RadioPath path) {
        return Math.max(path.distanceM(), NEAREST_OUTDOOR_M);
    }

    /** Returns the two-slope loss with line of sight, which UMi and UMa share. */
    private static double streetLossDb(RadioPath path) {
        double distanceM = outdoorDistanceM(path);
        if (distanceM < Formulas.breakpointM(path, 1)) {
            return 28 + 22 * Math.log10(distanceM) + 20 * Formulas.lgGhz(path);
        }
        double heights = Formulas.effectiveM(path.cellHeightM(), 1) * Formulas.effectiveM(path.userHeightM(), 1);
        return 7.8 + 40 * Math.log10(distanceM) - 18 * Math.log10(heights) + 2 * Formulas.lgGhz(path);
    }

    private static Optional<String> streetLimits(RadioPath path, Limit cellHeight, Limit userHeight) {
        return FREQUENCY
                .brokenBy(path.frequencyHz())
                .or(() -> cellHeight.brokenBy(path.cellHeightM()))
                .or(() -> userHeight.brokenBy(path.userHeightM()))
                .or(() -> STREET_DISTANCE.brokenBy(path.distanceM()));
    }
}
