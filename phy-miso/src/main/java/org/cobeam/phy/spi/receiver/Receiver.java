package org.cobeam.phy.spi.receiver;

import org.cobeam.phy.spi.beam.CellBeams;

/** Works out the SINR of the users on one subband from all cells' beams. Thermal noise is 1 at each antenna. */
public interface Receiver {
    /** Starts again, with so many users and no beam. The key names any random errors of this subband and slot. */
    void reset(int users, long keyBits);

    /**
     * Radiates one cell's beams.
     *
     * @param channels the true channels from this cell, [user][user antenna][antenna]
     * @param firstOwn the user of the cell's first beam
     * @param dirtyPaper whether each user is spared the beams of its own cell's earlier users
     */
    void add(double[] channels, CellBeams beams, int firstOwn, boolean dirtyPaper);

    /** Returns the linear SINR of a user who has a beam. */
    double sinr(int user);

    /** Returns the power of that beam at the user's antennas, over its SINR. The user's reports rest on this. */
    double interferenceAndNoise(int user);

    /**
     * Returns the same for a user who has no beam, as it would be for a beam that is matched to its channel.
     *
     * @param servingLink its true channel from its own cell, [user antenna][antenna]; unused with one user antenna
     */
    double overheard(int user, double[] servingLink);
}
