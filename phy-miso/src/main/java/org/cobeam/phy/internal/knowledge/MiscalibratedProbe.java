package org.cobeam.phy.internal.knowledge;

import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;

/** Multiplies another probe's estimates by a fixed error for each antenna of a cell. */
final class MiscalibratedProbe implements LinkProbe {
    private final LinkProbe probe;
    private final ChannelLayout layout;
    private final int length;

    /** [cell][antenna] */
    private final double[] factors;

    MiscalibratedProbe(
            LinkProbe probe, WholeBand band, int cells, KnowledgeSettings.Reciprocity errors, RandomKey key) {
        this.probe = probe;
        layout = band.layout();
        length = band.length();
        factors = layout.allocate(cells);
        RandomStream random = key.stream();
        for (int i = 0; i < factors.length; i += 2) {
            double amplitude = Decibels.toRatio(errors.amplitudeErrorDb() * random.nextGaussian() / 2);
            double phaseRad = Math.toRadians(errors.phaseErrorDeg()) * random.nextGaussian();
            factors[i] = amplitude * Math.cos(phaseRad);
            factors[i + 1] = amplitude * Math.sin(phaseRad);
        }
    }

    /** Returns E d of a factor d = exp(a + jφ), with a and φ normal. */
    static double meanFactor(KnowledgeSettings.Reciprocity errors) {
        return Math.exp((amplitudeVariance(errors) - Math.pow(Math.toRadians(errors.phaseErrorDeg()), 2)) / 2);
    }

    /** Returns E|d|². */
    static double meanPower(KnowledgeSettings.Reciprocity errors) {
        return Math.exp(2 * amplitudeVariance(errors));
    }

    private static double amplitudeVariance(KnowledgeSettings.Reciprocity errors) {
        return Math.pow(errors.amplitudeErrorDb() * Math.log(10) / 20, 2);
    }

    @Override
    public double estimate(int cell, int user, long soundingKey, double[] out, int at) {
        double share = probe.estimate(cell, user, soundingKey, out, at);
        for (int vector = at; vector < at + length; vector += layout.width()) {
            for (int i = vector, factor = layout.offset(cell); i < vector + layout.width(); i += 2, factor += 2) {
                double re = out[i];
                out[i] = re * factors[factor] - out[i + 1] * factors[factor + 1];
                out[i + 1] = re * factors[factor + 1] + out[i + 1] * factors[factor];
            }
        }
        return share;
    }
}
