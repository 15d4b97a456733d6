package org.cobeam.scenario.internal.mobility;

import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.spi.drop.Position;

/** The random waypoint model (Johnson and Maltz, 1996), at one speed. Users start at the beginning of a leg. */
@Component(name = "random-waypoint", help = "Each user goes straight to one random place in its area after another.")
public final class RandomWaypoint extends Mobility.Moving {
    private final double pauseSeconds;

    public RandomWaypoint(
            @Param(help = SPEED_HELP, value = "3 km/h", unit = Unit.SPEED, min = "0 km/h", max = "1000 km/h")
                    double speedMps,
            @Param(help = "Wait at each waypoint.", value = "0 s", unit = Unit.TIME, min = "0 s") long pauseNs,
            @Param(help = INTERVAL_HELP, value = "40 ms", unit = Unit.TIME, min = "1 ms") long intervalNs) {
        super(speedMps, intervalNs);
        pauseSeconds = pauseNs / 1e9;
    }

    @Override
    public Track track(Position start, Area range, RandomStream random) {
        return new Track() {
            private Position from = start;
            private Position to = range.sample(random);
            private double leftAtSeconds;

            @Override
            public Position at(double seconds) {
                while (seconds > leftAtSeconds + legSeconds() + pauseSeconds) {
                    leftAtSeconds += legSeconds() + pauseSeconds;
                    from = to;
                    to = range.sample(random);
                }
                return from.towards(to, Math.min(1, (seconds - leftAtSeconds) / legSeconds()));
            }

            private double legSeconds() {
                return from.distanceM(to) / speedMps();
            }
        };
    }
}
