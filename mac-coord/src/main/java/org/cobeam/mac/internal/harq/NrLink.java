package org.cobeam.mac.internal.harq;

import org.cobeam.core.InputException;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.link.ResourceGrid;
import org.jspecify.annotations.Nullable;

/** The NR downlink shared channel. */
@Component(
        name = "nr",
        help = "NR MCS tables and block sizes, block errors, HARQ, and link adaptation from delayed reports.")
public record NrLink(
        @Param(help = "TS 38.214 MCS table: 1 goes up to 64QAM, 2 to 256QAM.", value = "2", min = "1", max = "2")
        int mcsTable,

        @Param(
                help = "SINR that the receiver needs above an ideal one. 2.5 dB is close to 5G-LENA.",
                value = "2.5 dB",
                unit = Unit.DECIBELS,
                min = "0 dB",
                max = "30 dB")
        double receiverMarginDb,

        @Param(
                help = "First-transmission block error rate that link adaptation aims at.",
                value = "0.1",
                unit = Unit.SHARE,
                min = "0.001",
                max = "0.5")
        double blerTarget,

        @Param(
                help = "Transmissions of a block before it is lost; 1 turns HARQ off.",
                value = "4",
                min = "1",
                max = "32")
        int maxTransmissions,

        @Param(
                help = "Blocks of one user that may await feedback or retransmission.",
                value = "16",
                min = "1",
                max = "256")
        int harqProcesses,

        @Param(
                help =
                        "Time from the start of a transmission to the first slot that knows its outcome. In TDD it also waits for an uplink slot.",
                value = "4 ms",
                unit = Unit.TIME,
                min = "1 us",
                max = "1 s")
        long feedbackDelayNs,

        @Param(
                help = "Time between channel quality reports.",
                value = "5 ms",
                unit = Unit.TIME,
                min = "1 us",
                max = "10 s")
        long cqiPeriodNs,

        @Param(
                help =
                        "Time from a measurement to its first use; at least one slot. In TDD it also waits for an uplink slot.",
                value = "4 ms",
                unit = Unit.TIME,
                min = "1 us",
                max = "1 s")
        long cqiDelayNs,

        @Param(help = "OFDM symbols of a slot's 14 that the shared channel has.", value = "12", min = "4", max = "14")
        int dataSymbols,

        @Param(help = "Reference signal elements in a resource block.", value = "12", min = "0", max = "36")
        int dmrsPerPrb,

        @Param(help = "Resource blocks. By default those of TS 38.104 for the carrier.", min = "1", max = "3300")
        @Nullable
        Integer prbs,

        @Param(
                help =
                        "What a user reports for a subband: its SINR in steps of 0.75 dB, or the 4-bit CQI of TS 38.214.",
                value = "sinr")
        Cqi cqi)
        implements Link {

    /** See {@link NrLink#cqi}. */
    public enum Cqi {
        SINR,
        FOUR_BIT
    }

    private static final int SUBCARRIERS_PER_PRB = 12;

    @Override
    public LinkLayer open(Carrier carrier, double overheadElements) {
        if (prbs != null && prbs * SUBCARRIERS_PER_PRB * carrier.subcarrierSpacingHz() > carrier.bandwidthHz()) {
            throw new InputException("link.prbs", "so many resource blocks are wider than carrier.bandwidth");
        }
        int carrierPrbs = prbs != null ? prbs : ResourceGrid.prbs(carrier);
        int elements = SUBCARRIERS_PER_PRB * dataSymbols - dmrsPerPrb - (int) Math.round(overheadElements);
        if (elements < SUBCARRIERS_PER_PRB) {
            throw new InputException(
                    "knowledge.sounding_period", "is so short that reference signals leave no room for data");
        }
        return new NrLayer(this, carrier, carrierPrbs, elements);
    }
}
