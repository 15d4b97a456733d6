package org.cobeam.scenario.internal.propagation;

import org.cobeam.core.InputException;
import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Decibels;

/** Puts a share of the users behind the outer walls of buildings. */
@Kind("buildings")
public interface Buildings {
    double indoorShare();

    /** Draws the surroundings of a user who is indoors. */
    Shelter shelter(RandomStream random, double frequencyHz);

    /** No walls. */
    @Component(name = "none", help = "No wall lies between cells and users.")
    record None() implements Buildings {
        @Override
        public double indoorShare() {
            return 0;
        }

        @Override
        public Shelter shelter(RandomStream random, double frequencyHz) {
            throw new InputException("buildings", "is none, but the users file puts a user indoors");
        }
    }

    /** The outdoor-to-indoor loss of ITU-R M.2135 and TR 36.872: wall + 0.5 dB/m × a depth that each link draws. */
    @Component(name = "wall", help = "A fixed wall loss, plus 0.5 dB a metre indoors (ITU, TR 36.872).")
    record Wall(
            @Param(help = "Share of users who are indoors.", value = "80 %", unit = Unit.SHARE, min = "0", max = "1")
            double indoorShare,

            @Param(
                    help =
                            "Loss in the wall. For TR 36.872 we take 20 dB at 2 GHz and 23 dB at 3.5 GHz, unchecked against the standard.",
                    value = "23 dB",
                    unit = Unit.DECIBELS,
                    min = "0 dB",
                    max = "100 dB")
            double lossDb,

            @Param(
                    help = "Each link draws its indoor distance uniformly up to this.",
                    value = "25 m",
                    unit = Unit.LENGTH,
                    min = "0 m",
                    max = "200 m")
            double maxDepthM)
            implements Buildings {
        @Override
        public Shelter shelter(RandomStream random, double frequencyHz) {
            return new Shelter(true, lossDb, maxDepthM, true, 0);
        }
    }

    /** The low-loss and high-loss buildings of TR 38.901 7.4.3.1, with the floors of Table 7.2-1. */
    @Component(name = "tr38901", help = "The low-loss and high-loss buildings of TR 38.901.")
    record Tr38901(
            @Param(help = "Share of users who are indoors.", value = "80 %", unit = Unit.SHARE, min = "0", max = "1")
            double indoorShare,

            @Param(
                    help = "Share of indoor users in high-loss buildings.",
                    value = "50 %",
                    unit = Unit.SHARE,
                    min = "0",
                    max = "1")
            double highLossShare,

            @Param(help = "Spread indoor users over buildings of 4 to 8 floors, 3 m each.", value = "true")
            boolean floors,

            @Param(
                    help = "Release of the standard; 19 changed the loss of coated glass.",
                    value = "18",
                    min = "14",
                    max = "19")
            int release)
            implements Buildings {
        private static final double MAX_DEPTH_M = 25;
        private static final double FLOOR_HEIGHT_M = 3;

        @Override
        public Shelter shelter(RandomStream random, double frequencyHz) {
            boolean highLoss = random.nextDouble() < highLossShare;
            double wallDb = meanWallDb(highLoss, frequencyHz / 1e9) + (highLoss ? 6.5 : 4.4) * random.nextGaussian();
            double depthM = MAX_DEPTH_M * Math.min(random.nextDouble(), random.nextDouble());
            int floor = random.nextInt(random.nextInt(4, 9));
            return new Shelter(true, wallDb, depthM, false, floors ? FLOOR_HEIGHT_M * floor : 0);
        }

        private double meanWallDb(boolean highLoss, double ghz) {
            double coatedGlassDb = release < 19 ? 23 + 0.3 * ghz : 25.4 + 0.11 * ghz;
            double glass = Decibels.toRatio(-(highLoss ? coatedGlassDb : 2 + 0.2 * ghz));
            double concrete = Decibels.toRatio(-(5 + 4 * ghz));
            double glassShare = highLoss ? 0.7 : 0.3;
            return 5 - Decibels.fromRatio(glassShare * glass + (1 - glassShare) * concrete);
        }
    }
}
