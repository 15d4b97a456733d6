package org.cobeam.phy.internal.channel.clusters;

import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.scatter.LinkScene;

/** Where a link's clusters come from. The cheap parts stand apart, since a mean gain often needs no more. */
interface ClusterLaw {
    /** Returns the share of the power that is in the direct ray. */
    double directShare(LinkScene scene);

    /** Returns the law of a ray's cross-polarisation ratio. */
    CrossPolarRatio crossPolarRatio(LinkScene scene);

    void draw(LinkScene scene, RandomStream random, ClusterSet out);

    /** A ratio κ that is normal in dB. */
    record CrossPolarRatio(double meanDb, double sigmaDb) {
        private static final double NEPERS_PER_DB = Math.log(10) / 20;

        /** Returns 1/√κ at a standard normal value. */
        double leakAmplitude(double normal) {
            return Math.exp(-NEPERS_PER_DB * (meanDb + sigmaDb * normal));
        }

        /** Returns the mean of 1/κ. */
        double meanLeak() {
            return Math.exp(2 * NEPERS_PER_DB * (NEPERS_PER_DB * sigmaDb * sigmaDb - meanDb));
        }
    }
}
