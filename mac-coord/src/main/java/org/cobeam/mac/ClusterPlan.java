package org.cobeam.mac;

/**
 * What the cells of a cluster are to do until the next plan. Where it says nothing, or where the planned users have run out
 * of data, a cell's own scheduler chooses. A request that breaks a rule fails the run and names the scheme.
 */
public interface ClusterPlan {
    /** Puts a user on a subband of its cell, which may have up to {@link ClusterState#streams()} of them. */
    void serve(int subband, AttachedUser user);

    /** Adds a user to a subband's sharing pattern. A cell that has one chooses only among its users, from its own queues. */
    void allow(int subband, AttachedUser user);

    /** Limits how many users a cell's own scheduler may put on a subband. */
    void limitStreams(int cell, int subband, int streams);

    /** Limits a cell to a share of its power on a subband, rounded to steps of 3 dB down to −18 dB. A share of 0 mutes it. */
    void limitPower(int cell, int subband, double share);

    /** Keeps a cell silent on a subband. */
    default void mute(int cell, int subband) {
        limitPower(cell, subband, 0);
    }
}
