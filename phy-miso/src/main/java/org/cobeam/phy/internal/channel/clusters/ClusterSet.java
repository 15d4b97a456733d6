package org.cobeam.phy.internal.channel.clusters;

/** The clusters of one link before they are spread into rays. It is filled again for each link. Angles are in degrees. */
final class ClusterSet {
    static final int MOST_CLUSTERS = 25;
    // The four angles, in the order in which a path takes them.
    static final int ZOD = 0;
    static final int AOD = 1;
    static final int ZOA = 2;
    static final int AOA = 3;
    static final int ANGLES = 4;

    final double[] delaysS = new double[MOST_CLUSTERS];
    /** Shares of the link's whole power; zero for a cluster that was dropped. */
    final double[] powers = new double[MOST_CLUSTERS];
    /** [angle][cluster]. */
    final double[][] centresDeg = new double[ANGLES][MOST_CLUSTERS];
    /** The RMS spread of a cluster's rays in each angle. */
    final double[] raySpreadsDeg = new double[ANGLES];

    final double[] directDeg = new double[ANGLES];
    int count;
    double directRangeM;
    /** The delay spread within the two strongest clusters, or 0 if they have no sub-clusters. */
    double subClusterSpreadS;
}
