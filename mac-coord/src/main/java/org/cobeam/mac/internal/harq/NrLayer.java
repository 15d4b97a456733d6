package org.cobeam.mac.internal.harq;

import org.cobeam.core.RandomKey;
import org.cobeam.mac.internal.meter.UserMeter;
import org.cobeam.mac.spi.rlc.Rlc;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.link.CqiTable;
import org.cobeam.phy.spi.link.FormatSelector;
import org.cobeam.phy.spi.link.Mcs;
import org.cobeam.phy.spi.link.ResourceGrid;

/** The NR link on a carrier, with the tables that its users share. */
final class NrLayer implements LinkLayer {
    final NrLink settings;
    final FormatSelector formats;
    final int[] subbandPrbs;
    private final long feedbackSlots;
    private final Carrier carrier;
    private final RateCurve curve;
    private final Reporting reporting;
    private final double prbShare;
    private final double symbolsPerS;

    NrLayer(NrLink settings, Carrier carrier, int prbs, int elementsPerPrb) {
        this.settings = settings;
        this.carrier = carrier;
        formats = new FormatSelector(
                Mcs.table(settings.mcsTable()),
                elementsPerPrb,
                prbs,
                settings.receiverMarginDb(),
                settings.blerTarget());
        subbandPrbs = ResourceGrid.split(prbs, carrier.subbands());
        feedbackSlots = carrier.slotsIn(settings.feedbackDelayNs());
        curve = formats.curve();
        reporting = new Reporting(
                carrier,
                carrier.slotsIn(settings.cqiPeriodNs()),
                carrier.slotsIn(settings.cqiDelayNs()),
                settings.cqi() == NrLink.Cqi.FOUR_BIT
                        ? ReportQuantiser.cqi(new CqiTable(settings.mcsTable(), settings.receiverMarginDb()))
                        : ReportQuantiser.quarterOctaves());
        prbShare = 1.0 / prbs;
        symbolsPerS = 1e9 * prbs * elementsPerPrb / carrier.slotNs();
    }

    /** Returns the first slot that knows the outcome of a transmission. */
    long feedbackSlot(long sentSlot) {
        return carrier.afterUplink(sentSlot + feedbackSlots);
    }

    @Override
    public RateCurve curve() {
        return curve;
    }

    @Override
    public double bandShare(int subband) {
        return subbandPrbs[subband] * prbShare;
    }

    @Override
    public double symbolsPerS() {
        return symbolsPerS;
    }

    @Override
    public Reporting reporting() {
        return reporting;
    }

    @Override
    public Transmitter transmitter(Rlc rlc, LinkAdaptation adaptation, UserMeter meter, RandomKey key) {
        return new Harq(this, rlc, adaptation, meter, key.stream());
    }
}
