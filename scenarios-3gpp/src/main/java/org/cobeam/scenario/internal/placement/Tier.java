package org.cobeam.scenario.internal.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.ground.HexGrid;
import org.cobeam.scenario.internal.propagation.Antenna;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.spi.drop.Position;

/**
 * What the cells of one layer, such as the macro cells, have in common.
 *
 * @param modelName the propagation model's name, for messages
 * @param minUserDistanceM how near along the ground a user may be dropped
 */
public record Tier(
        String modelName,
        Propagation model,
        Antenna antenna,
        double heightM,
        double powerDbm,
        double biasDb,
        double minUserDistanceM) {
    /** Returns the layer that the scenario's top-level keys describe. */
    public static Tier of(GeometrySettings settings, double minUserDistanceM) {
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
    public List<Double> boresightsRad() {
        return antenna.directional() ? HexGrid.SECTORS_RAD : List.of(0.0);
    }

    /** Refuses sector antennas in a layout that has no direction to give them. */
    public Tier requireOmni() {
        if (antenna.directional()) {
            throw new InputException("cell_antenna", "must be omni, because this layout's cells have no sectors");
        }
        return this;
    }

    /** Returns this layer for a cell that has an antenna of its own, such as one with its own tilt. */
    public Tier with(Antenna own) {
        return new Tier(modelName, model, own, heightM, powerDbm, biasDb, minUserDistanceM);
    }

    public PlacedCell cell(int site, Position position, double boresightRad, int cluster) {
        return new PlacedCell(this, site, position, heightM, boresightRad, powerDbm, biasDb, cluster);
    }

    /** Returns the cells of regular sites. */
    public List<PlacedCell> cellsOn(List<Position> sites, IntUnaryOperator clusterOfSite) {
        List<PlacedCell> cells = new ArrayList<>();
        for (int site = 0; site < sites.size(); site++) {
            for (double boresightRad : boresightsRad()) {
                cells.add(cell(site, sites.get(site), boresightRad, clusterOfSite.applyAsInt(site)));
            }
        }
        return cells;
    }
}
