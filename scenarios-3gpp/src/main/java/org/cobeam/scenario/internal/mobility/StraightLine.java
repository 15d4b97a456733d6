package org.cobeam.scenario.internal.mobility;

import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.internal.ground.Area;
import org.cobeam.scenario.spi.drop.Position;
import org.jspecify.annotations.Nullable;

/** Movement to and fro on one line. Turning straight back at the edge keeps users as evenly spread as they began. */
@Component(name = "straight-line", help = "Each user keeps its heading, and turns back at the edge of its area.")
public final class StraightLine extends Mobility.Moving {
    private static final int STEPS_ACROSS_AREA = 200;
    private static final int HALVINGS = 30;

    private final @Nullable Double headingDeg;

    public StraightLine(
            @Param(help = SPEED_HELP, value = "3 km/h", unit = Unit.SPEED, min = "0 km/h", max = "1000 km/h")
                    double speedMps,
            @Param(
                            help = "Compass heading of all users, clockwise from north; without it each draws its own.",
                            unit = Unit.ANGLE,
                            min = "-360 deg",
                            max = "360 deg")
                    @Nullable
                    Double headingDeg,
            @Param(help = INTERVAL_HELP, value = "40 ms", unit = Unit.TIME, min = "1 ms") long intervalNs) {
        super(speedMps, intervalNs);
        this.headingDeg = headingDeg;
    }

    @Override
    public Track track(Position start, Area range, RandomStream random) {
        double angleRad = Position.bearingToRad(headingDeg == null ? random.nextDouble(360) : headingDeg);
        double behindM = distanceToEdgeM(start, range, angleRad + Math.PI);
        double lengthM = behindM + distanceToEdgeM(start, range, angleRad);
        if (lengthM == 0) {
            return seconds -> start;
        }
        return seconds -> {
            double fromRearEdgeM = Math.abs(Math.IEEEremainder(behindM + speedMps() * seconds, 2 * lengthM));
            return start.moved(fromRearEdgeM - behindM, angleRad);
        };
    }

    private static double distanceToEdgeM(Position start, Area range, double angleRad) {
        double distanceM = 0;
        double stepM = range.bounds().longerSideM() / STEPS_ACROSS_AREA;
        for (int halving = 0; halving < HALVINGS; halving++) {
            while (range.contains(start.moved(distanceM + stepM, angleRad))) {
                distanceM += stepM;
            }
            stepM /= 2;
        }
        return distanceM;
    }
}
