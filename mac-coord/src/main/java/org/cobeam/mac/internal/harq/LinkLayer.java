package org.cobeam.mac.internal.harq;

import org.cobeam.core.RandomKey;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.phy.spi.RateCurve;

/** A link model on a carrier. */
public interface LinkLayer {
    RateCurve curve();

    /** Returns a subband's share of the band, and so of the cell's power. */
    double bandShare(int subband);

    /** Returns the data symbols that the whole band carries in a second of downlink slots. */
    double symbolsPerS();

    Reporting reporting();

    Transmitter transmitter(Rlc rlc, LinkAdaptation adaptation, UserMeter meter, RandomKey key);

    /**
     * How users report channel quality.
     *
     * @param quantised whether reports are rounded to four steps in 3 dB
     */
    record Reporting(long periodSlots, long delaySlots, boolean quantised) {}
}
