package org.cobeam.mac;

/** What a cluster's coordinator knows of a user whether or not it has data. */
public interface AttachedUser {
    /** Returns the user's number in the network. */
    int id();

    /** Returns its cell's number in the cluster. */
    int cell();

    /** Returns its mean SNR from one antenna of a cell of the cluster, with other clusters counted as noise. */
    double meanSnr(int fromCell);
}
