package org.cobeam.scenario.internal.traced.format;

import java.util.List;
import java.util.OptionalDouble;
import org.cobeam.scenario.spi.drop.Position;

/**
 * What a ray tracer's files hold.
 *
 * @param cellPlaces empty if the source has none, as are {@code places}, those of the positions
 * @param remarks what was assumed or passed over
 */
public record TracedScene(
        String format,
        OptionalDouble carrierHz,
        int cells,
        int positions,
        List<Position> cellPlaces,
        List<Position> places,
        TracedLinks links,
        List<String> remarks) {}
