package org.cobeam.phy.internal.knowledge;

import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.knowledge.TypeOneCodebook;

/**
 * Type I feedback. A user reports one beam for the band, and for each subband a co-phase and the gain of that precoder in
 * steps of 2 dB, like a CQI. The cell takes the channel to be the precoder times that gain.
 */
final class CodebookProbe implements LinkProbe {
    private static final double GAIN_STEP_DB = 2;
    private static final double SHARE_STEP = 1.0 / 16;

    private final WholeBand band;
    private final TypeOneCodebook codebook;
    private final double[] channel;
    private final double[] gains = new double[TypeOneCodebook.CO_PHASES];

    CodebookProbe(WholeBand band, TypeOneCodebook codebook) {
        this.band = band;
        this.codebook = codebook;
        channel = new double[band.length()];
    }

    @Override
    public double estimate(int cell, int user, long soundingKey, double[] out, int at) {
        band.read(cell, user, channel, 0);
        int best = 0;
        double bestGain = 0;
        for (int beam = 0; beam < codebook.beams(); beam++) {
            double gain = 0;
            for (int subband = 0; subband < band.subbands(); subband++) {
                gain += gains[bestCoPhase(beam, subband)];
            }
            if (gain > bestGain) {
                best = beam;
                bestGain = gain;
            }
        }
        for (int subband = 0; subband < band.subbands(); subband++) {
            int coPhase = bestCoPhase(best, subband);
            int to = at + band.layout().offset(subband);
            codebook.precoder(best, coPhase, out, to);
            double reportedDb =
                    GAIN_STEP_DB * Math.rint(Decibels.fromRatio(Math.max(0, gains[coPhase])) / GAIN_STEP_DB);
            Vectors.scaleTo(Decibels.toRatio(reportedDb), out, to, band.layout().width());
        }
        // The cell also has the link's received power, and so can tell roughly how much of it the precoders hold.
        return SHARE_STEP
                * Math.floor(bestGain / (Vectors.power(channel, 0, channel.length) + Double.MIN_NORMAL) / SHARE_STEP);
    }

    private int bestCoPhase(int beam, int subband) {
        codebook.gains(beam, channel, band.layout().offset(subband), gains);
        int best = 0;
        for (int coPhase = 1; coPhase < gains.length; coPhase++) {
            best = gains[coPhase] > gains[best] ? coPhase : best;
        }
        return best;
    }
}
