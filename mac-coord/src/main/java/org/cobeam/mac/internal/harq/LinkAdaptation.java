package org.cobeam.mac.internal.harq;

import java.util.Arrays;

/**
 * One user's channel quality reports, and what its cell predicts from them.
 *
 * <p>A report gives, for each subband, the SINR of a full-power matched beam against the interference that the user met
 * when it was served. The cell scales it by what its own beam gives away, and by the outer loop's offset. Protected and
 * unprotected slots differ by tens of dB, so each kind has its own reports and outer loop, like two CSI processes.
 */
public final class LinkAdaptation {
    private static final double SMOOTHING = 0.25;
    /** A float's sign, exponent and first two bits of mantissa. */
    private static final int QUARTER_OCTAVE_BITS = 0xffe00000;

    private final LinkLayer link;
    private final LinkLayer.Reporting reporting;
    private final int subbands;
    // [kind][subband]; 0 until it is first measured.
    private final double[] interference;
    private final double[] latestInterference = new double[2];
    // A ring of reports, [kind][subband] each, of which the newest are still under way.
    private final float[][] reports;
    private final OuterLoop[] loops = {new OuterLoop(), new OuterLoop()};
    private final double[] ratesBps;
    private float[] report;
    private int latestKind;
    private double meanBeamShare;

    public LinkAdaptation(LinkLayer link, int subbands) {
        this.link = link;
        this.subbands = subbands;
        reporting = link.reporting();
        interference = new double[2 * subbands];
        reports = new float[(int) (reporting.delaySlots() / reporting.periodSlots()) + 2][2 * subbands];
        report = reports[0];
        ratesBps = new double[subbands];
    }

    /** Starts afresh from the large-scale gains, as a user who has just attached does. */
    public void reset(double meanSignal, double meanInterferenceAndNoise) {
        Arrays.fill(interference, 0);
        Arrays.fill(latestInterference, meanInterferenceAndNoise);
        for (float[] pending : reports) {
            Arrays.fill(pending, (float) (meanSignal / meanInterferenceAndNoise));
        }
        for (OuterLoop loop : loops) {
            loop.reset();
        }
        latestKind = 0;
        meanBeamShare = 1;
        estimateRates();
    }

    /** At the user: notes the interference and noise on a subband on which it was served. */
    public void heard(int subband, boolean isProtected, double interferenceAndNoise, double beamShare) {
        latestKind = isProtected ? 1 : 0;
        int at = latestKind * subbands + subband;
        interference[at] += (interference[at] == 0 ? 1 : SMOOTHING) * (interferenceAndNoise - interference[at]);
        latestInterference[latestKind] = interference[at];
        meanBeamShare += SMOOTHING / subbands * (beamShare - meanBeamShare);
    }

    /** At the user: makes one subband's part of the report that is due in this slot, from ‖h‖². */
    public void measure(long slot, int subband, double matchedSnr) {
        float[] pending = reports[(int) (slot / reporting.periodSlots() % reports.length)];
        for (int kind = 0; kind < 2; kind++) {
            int at = kind * subbands + subband;
            float sinr = (float) (matchedSnr / (interference[at] > 0 ? interference[at] : latestInterference[kind]));
            pending[at] = reporting.quantised() ? roundDownToQuarterOctave(sinr) : sinr;
        }
    }

    /** At the cell: takes in the report that was made in an earlier slot, or in this one. */
    public void receiveReport(long measuredSlot) {
        report = reports[(int) (measuredSlot / reporting.periodSlots() % reports.length)];
        estimateRates();
    }

    /** Returns the rate that a scheduler may expect on a subband. */
    public double rateBps(int subband) {
        return ratesBps[subband];
    }

    /** Predicts the SINR of one subband of a grant, from reports and the cell's own beam alone. */
    double predict(int subband, boolean isProtected, double beamShare) {
        int kind = isProtected ? 1 : 0;
        return report[kind * subbands + subband] * beamShare * loops[kind].offset();
    }

    /** Takes in the outcome of a first transmission, of which a share of the subbands was protected. */
    void feedback(boolean failed, double protectedShare, double errorTarget) {
        loops[0].update(failed, 1 - protectedShare, errorTarget);
        loops[1].update(failed, protectedShare, errorTarget);
    }

    /** Rounds down to 1, 1.25, 1.5 or 1.75 times a power of two: steps of 0.75 dB on average, with no logarithm to pay for. */
    private static float roundDownToQuarterOctave(float sinr) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(sinr) & QUARTER_OCTAVE_BITS);
    }

    private void estimateRates() {
        for (int subband = 0; subband < subbands; subband++) {
            double efficiency = link.curve().rate(predict(subband, latestKind == 1, meanBeamShare));
            ratesBps[subband] = efficiency * link.symbolsPerS() * link.bandShare(subband);
        }
    }
}
