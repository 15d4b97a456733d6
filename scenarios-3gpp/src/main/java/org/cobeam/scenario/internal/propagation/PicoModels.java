package org.cobeam.scenario.internal.propagation;

import java.util.Optional;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.propagation.RadioPath;

/** The pico models of TR 36.814 Table A.2.1.1.2-3. They are fits at 2 GHz on the ground distance R in km. */
public final class PicoModels {
    private static final Limit FREQUENCY = new Limit(1.8e9, 2.2e9, "carriers near 2 GHz");
    private static final Limit DISTANCE = new Limit(10, Double.POSITIVE_INFINITY, "ground distances from 10 m");

    private PicoModels() {}

    /** What both models share. */
    private interface Pico extends Propagation {
        double sigmaDb();

        @Override
        default double shadowingDb(RadioPath path, boolean lineOfSight) {
            return sigmaDb();
        }

        @Override
        default Optional<String> brokenLimit(RadioPath path, boolean lineOfSight) {
            return FREQUENCY.brokenBy(path.frequencyHz()).or(() -> DISTANCE.brokenBy(path.groundDistanceM()));
        }
    }

    /** Model 1: 140.7 + 36.7 lg R. */
    @Component(name = "pico-1", help = "TR 36.814 pico Model 1 at 2 GHz, with no line-of-sight state.")
    public record Model1(
            @Param(
                    help = "Standard deviation of the shadowing.",
                    value = "10 dB",
                    unit = Unit.DECIBELS,
                    min = "0 dB",
                    max = "30 dB")
            double sigmaDb)
            implements Pico {
        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            return 140.7 + 36.7 * Math.log10(distanceKm(path));
        }
    }

    /** Model 2: 103.8 + 20.9 lg R with line of sight and 145.4 + 37.5 lg R without, with the probability of case 1. */
    @Component(name = "pico-2", help = "TR 36.814 pico Model 2 at 2 GHz, with a line-of-sight state.")
    public record Model2(
            @Param(
                    help = "Standard deviation of the shadowing.",
                    value = "10 dB",
                    unit = Unit.DECIBELS,
                    min = "0 dB",
                    max = "30 dB")
            double sigmaDb)
            implements Pico {
        @Override
        public double lossDb(RadioPath path, boolean lineOfSight) {
            double lgDistance = Math.log10(distanceKm(path));
            return lineOfSight ? 103.8 + 20.9 * lgDistance : 145.4 + 37.5 * lgDistance;
        }

        @Override
        public double lineOfSightProbability(RadioPath path) {
            double km = distanceKm(path);
            return 0.5 - Math.min(0.5, 5 * Math.exp(-0.156 / km)) + Math.min(0.5, 5 * Math.exp(-km / 0.03));
        }
    }

    private static double distanceKm(RadioPath path) {
        return Math.max(path.groundDistanceM(), DISTANCE.low()) / 1000;
    }
}
