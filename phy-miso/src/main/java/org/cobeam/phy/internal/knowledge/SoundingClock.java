package org.cobeam.phy.internal.knowledge;

import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;

/**
 * When users sound or report: once a period, in the first uplink slot from then on.
 *
 * @param ageSlots from a sounding to its first use
 */
record SoundingClock(Carrier carrier, long periodSlots, long ageSlots) {
    static SoundingClock of(KnowledgeSettings settings, Carrier carrier) {
        Long periodNs = settings.soundingPeriodNs();
        long askedSlots = periodNs == null ? 1 : carrier.slotsIn(periodNs);
        // No two soundings share an uplink slot.
        return new SoundingClock(
                carrier, Math.max(askedSlots, carrier.uplinkGapSlots()), carrier.slotsIn(settings.ageNs()));
    }

    /** Returns the clock of knowledge that is never old. */
    static SoundingClock everySlot(Carrier carrier) {
        return new SoundingClock(
                new Carrier(
                        carrier.frequencyHz(),
                        carrier.bandwidthHz(),
                        carrier.subbands(),
                        carrier.subcarrierSpacingHz(),
                        1),
                1,
                0);
    }

    /** Returns the slot of a sounding. Numbers may be negative, since users sounded before the drop began. */
    long slotOf(long sounding) {
        return carrier.nextUplinkSlot(sounding * periodSlots);
    }

    /** Returns the number of the newest sounding that a slot can use. */
    long newest(long slot) {
        long sounding = Math.floorDiv(slot - ageSlots, periodSlots);
        while (slotOf(sounding) > slot - ageSlots) {
            sounding--;
        }
        return sounding;
    }
}
