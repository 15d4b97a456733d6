package org.cobeam.phy.internal.knowledge;

/** One way to measure a link at a sounding. */
interface LinkProbe {
    /**
     * Writes the estimate ĥ of a link, [subband][antenna], and returns the share of the link's mean power that ĥ holds. The
     * rest is the error, which is uncorrelated with ĥ.
     *
     * @param soundingKey names the noise of this sounding
     */
    double estimate(int cell, int user, long soundingKey, double[] out, int at);
}
