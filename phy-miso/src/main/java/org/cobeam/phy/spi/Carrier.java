package org.cobeam.phy.spi;

import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;

/** The {@code carrier} section of a scenario. */
public record Carrier(
        @Param(help = "Centre frequency.", value = "3.5 GHz", unit = Unit.FREQUENCY, min = "100 MHz", max = "100 GHz")
        double frequencyHz,

        @Param(
                help = "Channel bandwidth; it also sets the noise power.",
                value = "10 MHz",
                unit = Unit.FREQUENCY,
                min = "1 kHz",
                max = "2 GHz")
        double bandwidthHz,

        @Param(
                help = "Parts of the band that fade, are scheduled and are coordinated apart.",
                value = "1",
                min = "1",
                max = "273")
        int subbands,

        @Param(
                help = "15, 30, 60 or 120 kHz, which give slots of 1, 0.5, 0.25 or 0.125 ms.",
                value = "15 kHz",
                unit = Unit.FREQUENCY)
        double subcarrierSpacingHz,

        @Param(
                help = "Share of slots that carry downlink data (TDD), spread evenly.",
                value = "1",
                unit = Unit.SHARE,
                min = "0.01",
                max = "1")
        double downlinkShare) {
    private static final double LIGHT_SPEED_MPS = 299_792_458;

    public Carrier {
        if (!List.of(15e3, 30e3, 60e3, 120e3).contains(subcarrierSpacingHz)) {
            throw new InputException("subcarrier_spacing", "must be 15 kHz, 30 kHz, 60 kHz or 120 kHz");
        }
    }

    /** Returns the slot length, 1 ms × 15 kHz / spacing (TS 38.211 4.3.2). */
    public long slotNs() {
        return Math.round(1e6 * 15e3 / subcarrierSpacingHz);
    }

    /** Returns the number of whole slots that cover a duration. */
    public long slotsIn(long durationNs) {
        return (durationNs + slotNs() - 1) / slotNs();
    }

    /** Tells whether a slot carries downlink data. A share of 0.8 gives the pattern DDDDU. */
    public boolean isDownlink(long slot) {
        return Math.ceil((slot + 1) * downlinkShare - 1e-7) > Math.ceil(slot * downlinkShare - 1e-7);
    }

    /** Tells whether some slots are set aside for the uplink. With fewer than one in a thousand, Cobeam takes it that none are. */
    public boolean hasUplinkSlots() {
        return downlinkShare <= 0.999;
    }

    /** Returns the most slots from one in which users can send to the next. */
    public long uplinkGapSlots() {
        return hasUplinkSlots() ? (long) Math.ceil(1 / (1 - downlinkShare) - 1e-7) : 1;
    }

    /** Returns the first slot from this one on in which users can send. With no TDD they can in every slot. */
    public long nextUplinkSlot(long slot) {
        if (!hasUplinkSlots()) {
            return slot;
        }
        // Slot s is the k-th uplink slot if (s + 1)·(1 − share) is the first to reach k. Two steps back allow for
        // rounding.
        double uplinkShare = 1 - downlinkShare;
        long next = Math.max(slot, (long) ((Math.floor(slot * uplinkShare) + 1 - 1e-7) / uplinkShare) - 2);
        while (isDownlink(next)) {
            next++;
        }
        return next;
    }

    /** Returns the first slot that knows what a user sends, if that would be {@code earliestSlot} with an uplink in every slot. */
    public long afterUplink(long earliestSlot) {
        return nextUplinkSlot(earliestSlot - 1) + 1;
    }

    /** Returns the largest Doppler shift, speed × frequency / c. */
    public double dopplerHz(double speedMps) {
        return speedMps * frequencyHz / LIGHT_SPEED_MPS;
    }

    public double wavelengthM() {
        return LIGHT_SPEED_MPS / frequencyHz;
    }

    /** Returns how far a subband's centre lies above the carrier's. Subbands divide the bandwidth evenly. */
    public double subbandOffsetHz(int subband) {
        return bandwidthHz * (subband - 0.5 * (subbands - 1)) / subbands;
    }
}
