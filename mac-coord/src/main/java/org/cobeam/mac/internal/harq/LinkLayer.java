package org.cobeam.mac.internal.harq;

import org.cobeam.core.RandomKey;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.phy.spi.Carrier;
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
     * @param delaySlots from a measurement to its first use, if it need not wait for an uplink slot; 0 for no uplink at all
     */
    record Reporting(Carrier carrier, long periodSlots, long delaySlots, ReportQuantiser quantiser) {
        /** Returns the first slot that can use a report. */
        public long arrivalSlot(long measuredSlot) {
            return delaySlots == 0 ? measuredSlot : carrier.afterUplink(measuredSlot + delaySlots);
        }

        /** Returns a bound on the reports that are under way at once. */
        int mostUnderWay() {
            double waitSlots = !carrier.hasUplinkSlots() ? 0 : 1 + 1 / (1 - carrier.downlinkShare());
            return (int) ((delaySlots + waitSlots) / periodSlots) + 1;
        }
    }
}
