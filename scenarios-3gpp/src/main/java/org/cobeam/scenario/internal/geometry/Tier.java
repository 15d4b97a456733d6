package org.cobeam.scenario.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.geometry.radio.Antenna;
import org.cobeam.scenario.propagation.Propagation;

/**
 * What the cells of one layer, such as the macro cells, have in common.
 *
 * @param modelName the propagation model's name, for messages
 * @param minUserDistanceM how near along the ground a user may be dropped
 */
record Tier(
        String modelName,
        Propagation model,
        Antenna antenna,
        double heightM,
        double powerDbm,
        double biasDb,
        double minUserDistanceM) {
    /** Returns the layer that the scenario's top-level keys describe. */
    static Tier of(GeometrySettings settings, double minUserDistanceM) {
        return new Tier(
                settings.propagation().type(),
                settings.propagation().create(),
                settings.cellAntenna().create(),
                settings.cellHeightM(),
                settings.txPowerDbm(),
                0,
                minUserDistanceM);
    }

    /** Returns the directions of the cells on a regular site: three sectors, or one cell that radiates all round. */
    List<Double> boresightsRad() {
        return antenna.directional() ? HexGrid.SECTORS_RAD : List.of(0.0);
    }

    /** Refuses sector antennas in a layout that has no direction to give them. */
    Tier requireOmni() {
        if (antenna.directional()) {
            throw new InputException("cell_antenna", "must be omni, because this layout's cells have no sectors");
        }
        return this;
    }

    Cell cell(int site, Position position, double boresightRad, int cluster) {
        return new Cell(this, site, position, heightM, boresightRad, powerDbm, biasDb, cluster);
    }

    /** Returns the cells of regular sites. */
    List<Cell> cellsOn(List<Position> sites, IntUnaryOperator clusterOfSite) {
        List<Cell> cells = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            for (double boresightRad : boresightsRad()) {
                cells.add(cell(site, sites.get(site), boresightRad, clusterOfSite.applyAsInt(site)));
            }
        }
        return cells;
    }
}
