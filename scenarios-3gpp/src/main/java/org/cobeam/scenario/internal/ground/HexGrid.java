package org.cobeam.scenario.internal.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cobeam.core.InputException;
import org.cobeam.scenario.spi.drop.Position;

/** Sites on a hexagonal lattice: one at the origin, then ring by ring, with neighbours at 30° + k × 60°. */
public record HexGrid(int sites, double spacingM) {
    /** The directions of a site's three sectors, which point at neighbouring sites (TR 38.901 Table 7.8-1). */
    public static final List<Double> SECTORS_RAD =
            List.of(Math.toRadians(30), Math.toRadians(150), Math.toRadians(270));

    /** Refuses a number of sites whose copies would not tile the plane. */
    public static void requireWholeRings(int sites) {
        if (!List.of(1, 7, 19, 37).contains(sites)) {
            throw new InputException("sites", "must be 1, 7, 19 or 37, which fill whole rings");
        }
    }

    public List<Position> positions() {
        List<Position> positions = new ArrayList<>(List.of(Position.ORIGIN));
        for (int ring = 1; positions.size() < sites; ring++) {
            for (int step = 0; step < 6 * ring && positions.size() < sites; step++) {
                int side = step / ring;
                positions.add(Position.ORIGIN
                        .moved(ring * spacingM, direction(side))
                        .moved(step % ring * spacingM, direction(side + 2)));
            }
        }
        return positions;
    }

    /** Returns the hexagon in front of each sector, site by site. */
    public Area.Hexagons sectors() {
        List<Position> centres = positions().stream()
                .flatMap(site -> SECTORS_RAD.stream().map(angle -> site.moved(spacingM / 3, angle)))
                .toList();
        return new Area.Hexagons(centres, spacingM / 3);
    }

    /** With r rings, a copy lies r + 1 steps along one lattice direction and r steps along the next. */
    public WrapAround wrapAround() {
        long rings = Math.round((Math.sqrt(12.0 * sites - 3) - 3) / 6);
        return new WrapAround(IntStream.range(0, 6)
                .mapToObj(side -> Position.ORIGIN
                        .moved((rings + 1) * spacingM, direction(side))
                        .moved(rings * spacingM, direction(side + 1)))
                .toList());
    }

    private static double direction(int side) {
        return Math.toRadians(30 + 60 * side);
    }
}
