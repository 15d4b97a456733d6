package org.cobeam.mac.internal.harq;

import java.util.Arrays;

/**
 * One user's channel quality reports, and what its cell predicts from them.
 *
 * <p>A report gives, for each subband, the SINR of a full-power matched beam against the {@link InterferenceEstimate}. The
 * cell scales it by what its own beam gives away, and by the outer loop's offset. Protected and unprotected slots each have
 * their own reports and outer loop, like two CSI processes.
 */
public final class LinkAdaptation {
    /** Slow, since a mean that followed single beams would rank users by luck. */
    private static final double SHARE_SMOOTHING = 1.0 / 32;

    private static final double LEAST_BEAM_SHARE = 1e-6;

    /** Each report for which a user waits in vain takes this share off the trust in its own experience. */
    private static final double DOUBT_PER_REPORT = 1.0 / 16;

    private final LinkLayer link;
    private final LinkLayer.Reporting reporting;
    private final int subbands;
    private final InterferenceEstimate interference;
    // A ring of reports, of which the newest are still under way. Each has SINRs, [kind][subband], and then each kind's
    // ratio of interference when served to interference when not.
    private final float[][] reports;
    private final OuterLoop[] loops = {new OuterLoop(), new OuterLoop()};
    private final double[] ratesBps;
    private float[] report;
    private int latestKind;
    private double meanBeamShare;
    private boolean servedSinceReport;
    private double doubt;
    private long beams;

    public LinkAdaptation(LinkLayer link, int subbands) {
        this.link = link;
        this.subbands = subbands;
        reporting = link.reporting();
        interference = new InterferenceEstimate(subbands);
        reports = new float[reporting.mostUnderWay() + 1][InterferenceEstimate.KINDS * (subbands + 1)];
        report = reports[0];
        ratesBps = new double[subbands];
    }

    /** Starts afresh from the large-scale gains, which serve until the user's first report has arrived. */
    public void reset(double meanSignal, double meanInterferenceAndNoise) {
        interference.reset(meanInterferenceAndNoise);
        for (float[] pending : reports) {
            Arrays.fill(pending, 0, ratioAt(0), (float) (meanSignal / meanInterferenceAndNoise));
            Arrays.fill(pending, ratioAt(0), pending.length, 1);
        }
        forgetService();
    }

    /** Becomes a newcomer in the same place. It has measured and reported while it connected, but has never been served. */
    public void forgetService() {
        interference.forgetService();
        for (OuterLoop loop : loops) {
            loop.reset();
        }
        latestKind = 0;
        meanBeamShare = 1;
        doubt = 0;
        beams = 0;
        estimateRates(1);
    }

    /** At the user: notes the interference and noise on a subband on which it was served. */
    public void heard(int subband, boolean isProtected, double interferenceAndNoise, double beamShare) {
        latestKind = isProtected ? 1 : 0;
        interference.met(latestKind, subband, interferenceAndNoise);
        beams++;
        meanBeamShare += Math.max(1.0 / beams, SHARE_SMOOTHING / subbands)
                * (Math.max(LEAST_BEAM_SHARE, beamShare) - meanBeamShare);
        servedSinceReport = true;
    }

    /** At the user: notes the interference and noise on a subband on which it was not served. */
    public void overheard(int subband, double interferenceAndNoise) {
        interference.overhear(subband, interferenceAndNoise);
    }

    /** At the user: makes one subband's part of the report that is due in this slot, from ‖h‖². */
    public void measure(long slot, int subband, double matchedSnr) {
        interference.update(subband);
        float[] pending = reportOf(slot);
        for (int kind = 0; kind < InterferenceEstimate.KINDS; kind++) {
            pending[kind * subbands + subband] =
                    reporting.quantiser().report(matchedSnr / interference.level(kind, subband), meanBeamShare);
            pending[ratioAt(kind)] = (float) interference.ratio(kind);
        }
    }

    /**
     * At the cell: takes in the report that was made in an earlier slot, or in this one.
     *
     * <p>A user learns how well it is nulled only by being served. A scheduler that trusted one bad experience could shun it
     * for ever, so the rate of a user who is kept waiting moves up to what the cell's other users make of their measurements.
     *
     * @param waiting whether the user has data
     */
    public void receiveReport(long measuredSlot, boolean waiting, CellExperience cell) {
        report = reportOf(measuredSlot);
        double boost = loops[latestKind].offset() * meanBeamShare / report[ratioAt(latestKind)];
        if (servedSinceReport) {
            cell.add(boost);
        }
        doubt = waiting && !servedSinceReport ? doubt + DOUBT_PER_REPORT * (1 - doubt) : 0;
        servedSinceReport = false;
        estimateRates(doubt == 0 ? 1 : Math.pow(cell.shortfall(boost), doubt));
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

    private int ratioAt(int kind) {
        return InterferenceEstimate.KINDS * subbands + kind;
    }

    private float[] reportOf(long measuredSlot) {
        return reports[(int) (measuredSlot / reporting.periodSlots() % reports.length)];
    }

    private void estimateRates(double benefitOfDoubt) {
        for (int subband = 0; subband < subbands; subband++) {
            double efficiency = link.curve().rate(benefitOfDoubt * predict(subband, latestKind == 1, meanBeamShare));
            ratesBps[subband] = efficiency * link.symbolsPerS() * link.bandShare(subband);
        }
    }
}
