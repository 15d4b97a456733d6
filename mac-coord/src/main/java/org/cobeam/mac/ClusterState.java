package org.cobeam.mac;

import java.util.List;

/** A cluster as its coordinator knows it, from the messages that have reached it. Cells count from 0 within the cluster. */
public interface ClusterState {
    /** Returns the number of cells. */
    int cells();

    /** Returns the number of subbands. */
    int subbands();

    /** Returns the most users that a cell may serve on one subband. */
    int streams();

    /** Returns the number of antennas of a cell. */
    int antennas();

    /** Returns the number of antennas of a user. */
    int userAntennas();

    /** Returns the users who had data at their cell's newest report, cell by cell. The list cannot be changed. */
    List<UserReport> users();

    /** Returns all users that the coordinator has heard of, with or without data. */
    List<AttachedUser> attachedUsers();

    /** Returns the rate, in bit/s, that the link gives one user on a subband of mean width, at a linear SINR. */
    double rateBps(double sinr);

    /** Returns the linear SINR above which the rate stops rising; infinite for Shannon rates. */
    double saturationSinr();

    /** Returns the time between plans, in nanoseconds. */
    long periodNs();

    /** Returns the time from the reports to the first use of the plan, in nanoseconds, over an unloaded backhaul. */
    long leadNs();
}
