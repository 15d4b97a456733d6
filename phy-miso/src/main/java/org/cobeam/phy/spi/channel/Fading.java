package org.cobeam.phy.spi.channel;

import java.util.OptionalDouble;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** How the channel changes from slot to slot. */
@Kind("fading")
public interface Fading {
    /**
     * Returns the speed that sets the Doppler spread, or nothing if the channel has no memory.
     *
     * @param mobilitySpeedMps the speed of moving users, if they move
     */
    OptionalDouble dopplerSpeedMps(OptionalDouble mobilitySpeedMps);

    /** Jakes fading. */
    @Component(name = "jakes", help = "Time-correlated fading with the Jakes (Clarke) Doppler spectrum.")
    record Jakes(
            @Param(
                    help = "Speed that sets the Doppler spread. By default that of `mobility`, or else 3 km/h.",
                    unit = Unit.SPEED,
                    min = "0 km/h",
                    max = "1000 km/h")
            @Nullable
            Double speedMps)
            implements Fading {
        private static final double WALKING_SPEED_MPS = 3 / 3.6;

        @Override
        public OptionalDouble dopplerSpeedMps(OptionalDouble mobilitySpeedMps) {
            return OptionalDouble.of(speedMps != null ? speedMps : mobilitySpeedMps.orElse(WALKING_SPEED_MPS));
        }
    }

    /** Block fading. */
    @Component(name = "iid", help = "A fresh, independent draw in every slot.")
    record Iid() implements Fading {
        @Override
        public OptionalDouble dopplerSpeedMps(OptionalDouble mobilitySpeedMps) {
            return OptionalDouble.empty();
        }
    }
}
