package org.cobeam.phy.spi.receiver;

import org.cobeam.phy.spi.beam.CellBeams;

/** Works out the SINR of the users on one subband from all cells' beams. Thermal noise is 1. */
public interface Receiver {
    /** Starts again, with so many users and no beam. */
    void reset(int users);

    /**
     * Radiates one cell's beams.
     *
     * @param channels the true channels from this cell, [user][antenna]
     * @param firstOwn the user of the cell's first beam
     * @param dirtyPaper whether each user is spared the beams of its own cell's earlier users
     */
    void add(double[] channels, CellBeams beams, int firstOwn, boolean dirtyPaper);

    /** Returns the power of all that a user hears but its own beam. Its reports rest on this. */
    double interferenceAndNoise(int user);

    /** Returns a user's linear SINR. */
    double sinr(int user);
}
