package org.cobeam.mac;

/**
 * The size of a cluster when all its cells are busy.
 *
 * @param streamsPerCell the most users that a cell serves at once
 */
public record ClusterShape(int cells, int antennas, int streamsPerCell) {
    /** Returns the most users that the cluster serves at once. */
    public int users() {
        return cells * streamsPerCell;
    }
}
