package org.cobeam.mac.spi;

import java.util.List;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.jspecify.annotations.Nullable;

/** Runs a scheme on one set of channels, over a backhaul without delay or loss, and serves every user at once. */
public interface SnapshotSolver {
    /** Forms all beams from what cells know of the first subband, and computes the rates on the true channels. */
    void solve(LargeScale links, List<Cluster> clusters, ChannelSource truth, Knowledge known, long keyBits);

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
