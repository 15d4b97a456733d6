package org.cobeam.mac.spi;

import java.util.List;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.LargeScale;
import org.jspecify.annotations.Nullable;

/** Runs a scheme on one set of channels, over a backhaul without delay or loss, and serves every user at once. */
public interface SnapshotSolver {
    /**
     * Forms all beams and computes the rates.
     *
     * @param truth the channels over noise, [cell][user][antenna]
     * @param known what cells know of them; it is only read, so it may be {@code truth} itself
     */
    void solve(LargeScale links, List<Cluster> clusters, double[] truth, double[] known, long keyBits);

    /** Returns each user's rate. The array is reused. */
    double[] ratesBpsHz();

    /** Returns the beams, [user][antenna]. The array is reused. */
    double[] beams();

    /** Returns which users are in the decision's set, or null if the scheme chooses none. The array is reused. */
    boolean @Nullable [] chosen();

    long exchangeBits();

    long slowBits();

    int mutedUsers();
}
