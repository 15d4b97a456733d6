package org.cobeam.phy.spi.scatter;

import org.cobeam.phy.spi.array.Mount;
import org.cobeam.phy.spi.path.Paths;

/** Draws the rays of one link after another. Their powers add up to 1. One thread uses an instance at a time. */
public interface Scatterers {
    /** Turns to a site and a user. The same scene always gives the same rays. */
    void aim(LinkScene scene);

    /**
     * Returns the gain of a sector's antennas along the rays, polarisation included, averaged over fading, ports and the
     * user's antennas. It takes the place of the gain along the direct path.
     */
    double meanGain(Mount mount);

    /** Adds the rays, with the random phases of a key. */
    void trace(long phaseKey, Paths out);
}
