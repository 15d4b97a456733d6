package org.cobeam.mac.spi;

import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.lanes.Lanes;

/**
 * Solves many snapshots at once, one in each lane, for one cluster with one user a cell, plain Rayleigh fading, perfect
 * knowledge and a plain receiver. It gives what a {@link SnapshotSolver} gives, up to rounding, but sends no messages.
 */
public interface SnapshotBatch {
    int LANES = Lanes.COUNT;

    /** Gives a lane its large-scale gains, which stay until they are set again. */
    void setLinks(int lane, LargeScale links);

    /** Draws each lane's fading from its key, decides, and finds the SINRs. */
    void solve(long[] fadingKeyBits);

    /** Tells whether a lane's result holds. If not, its drop needs a {@link SnapshotSolver}. */
    boolean isTrusted(int lane);

    int setSize(int lane);

    double mutedShare(int lane);

    double sinr(int lane, int user);
}
