package org.cobeam.scenario.internal.mobility;

import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.spi.drop.Position;

/** How users move. */
@Kind("mobility")
public interface Mobility {
    /** Users who stand still. */
    @Component(name = "none", help = "Users stay where they are dropped.")
    record None() implements Mobility {}

    /** The way of one user. */
    interface Track {
        /** Returns the place at a time, which never goes back from one call to the next. */
        Position at(double seconds);
    }

    /** Users who move at one speed. */
    abstract class Moving implements Mobility {
        static final String SPEED_HELP = "Speed of every user.";
        static final String INTERVAL_HELP = "Time between updates of positions, gains and handover measurements.";

        private final double speedMps;
        private final long intervalNs;

        Moving(double speedMps, long intervalNs) {
            this.speedMps = speedMps;
            this.intervalNs = intervalNs;
        }

        public final double speedMps() {
            return speedMps;
        }

        public final long intervalNs() {
            return intervalNs;
        }

        public abstract Track track(Position start, Area range, RandomStream random);
    }
}
