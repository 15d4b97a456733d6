package org.cobeam.mac.internal.harq;

import org.cobeam.phy.spi.link.CqiTable;

/** Rounds a SINR as a user's report does. */
@FunctionalInterface
public interface ReportQuantiser {
    /** A float's sign, exponent and first two bits of mantissa. */
    int QUARTER_OCTAVE_BITS = 0xffe00000;

    /**
     * Returns what the cell makes of a report.
     *
     * @param matchedSinr the linear SINR of a full-power matched beam
     * @param beamShare the share of that gain which the user's beams have lately had
     */
    float report(double matchedSinr, double beamShare);

    /**
     * The 4-bit CQI. It stops at the top MCS, so it would undersell a strong user whose beams give much away to nulls. As in a
     * real cell, the user therefore measures a reference signal that is precoded like its data.
     */
    static ReportQuantiser cqi(CqiTable table) {
        return (matchedSinr, beamShare) -> (float) (table.sinr(table.cqi(matchedSinr * beamShare)) / beamShare);
    }

    static ReportQuantiser exact() {
        return (matchedSinr, beamShare) -> (float) matchedSinr;
    }

    /** Rounds down to 1, 1.25, 1.5 or 1.75 times a power of two: steps of 0.75 dB on average, with no logarithm to pay for. */
    static ReportQuantiser quarterOctaves() {
        return (matchedSinr, beamShare) ->
                Float.intBitsToFloat(Float.floatToRawIntBits((float) matchedSinr) & QUARTER_OCTAVE_BITS);
    }
}
