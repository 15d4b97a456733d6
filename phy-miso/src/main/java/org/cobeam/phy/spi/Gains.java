package org.cobeam.phy.spi;

/** A cluster's large-scale gains as someone knows them. Cells count within the cluster, and users in the network. */
public interface Gains {
    /** Returns the mean SNR of one antenna of a link, with other clusters' mean interference counted as noise. */
    double meanSnr(int cell, int userId);

    /** Returns thermal noise over itself plus the mean interference of all other clusters, which cells treat as noise. */
    double noiseShare(int userId);
}
