package org.cobeam.phy.internal.knowledge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cobeam.core.spi.Decibels;
import org.cobeam.core.spi.random.SplitMix;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.knowledge.UplinkSettings;

/**
 * Uplink sounding. A cell hears a user's signal with that of everyone on the same resource, whom the processing gain
 * weakens. The strongest of them add their own channels, which bends beams towards them (pilot contamination); the others
 * add white noise.
 *
 * <p>Resources are dealt out in turn, cluster by cluster and cell by cell, and users keep them for the whole drop.
 */
final class UplinkProbe implements LinkProbe {
    private static final double THERMAL_NOISE_DBM_PER_HZ = -174;
    private static final double RESOURCE_BLOCK_HZ = 180e3;
    private static final int COHERENT_INTERFERERS = 2;

    private final WholeBand band;
    private final LargeScale links;
    private final double processingGain;
    private final double compensation;
    // Powers are over the noise of a cell's receiver.
    private final double mostPower;
    private final double powerWithoutLoss;
    private final double[] sentSnrs;
    private final int[] resourceOf;
    private final int[][] usersOn;
    private final double[] servingLosses;
    private final double[] powers;
    private final int[] strongest = new int[COHERENT_INTERFERERS];
    private final double[] strongestPowers = new double[COHERENT_INTERFERERS];
    private final double[] other;

    UplinkProbe(WholeBand band, LargeScale links, UplinkSettings settings, Carrier carrier) {
        this.band = band;
        this.links = links;
        processingGain = Decibels.toRatio(settings.processingGainDb());
        compensation = settings.compensation();
        double noiseDbm =
                THERMAL_NOISE_DBM_PER_HZ + Decibels.fromRatio(carrier.bandwidthHz()) + settings.noiseFigureDb();
        mostPower = Decibels.toRatio(settings.maxPowerDbm() - noiseDbm);
        powerWithoutLoss =
                Decibels.toRatio(settings.targetDbm() - noiseDbm) * carrier.bandwidthHz() / RESOURCE_BLOCK_HZ;
        sentSnrs = IntStream.range(0, links.cells()).mapToDouble(links::sentSnr).toArray();
        int[] order = IntStream.range(0, links.users())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(user -> links.cluster(links.servingCell(user)))
                        .thenComparingInt(links::servingCell))
                .mapToInt(user -> user)
                .toArray();
        int resources = settings.resources();
        resourceOf = new int[order.length];
        usersOn = new int[resources][];
        Arrays.setAll(
                usersOn,
                resource -> IntStream.iterate(resource, i -> i < order.length, i -> i + resources)
                        .map(i -> order[i])
                        .toArray());
        for (int i = 0; i < order.length; i++) {
            resourceOf[order[i]] = i % resources;
        }
        servingLosses = new double[order.length];
        powers = new double[order.length];
        other = new double[band.length()];
    }

    @Override
    public double estimate(int cell, int user, long soundingKey, double[] out, int at) {
        // All is in the units of the wanted link, in which its entries have the power meanSnr.
        double despreadPower = processingGain * power(user);
        double whitePower = sentSnrs[cell] / despreadPower + rankInterferers(cell, user, despreadPower);
        double disturbance = whitePower;
        long linkKey = PilotNoise.linkKey(soundingKey, cell, user);
        band.read(cell, user, out, at);
        for (int i = 0; i < COHERENT_INTERFERERS && strongestPowers[i] > 0; i++) {
            disturbance += strongestPowers[i];
            double phaseRad = Math.PI * 0x1p-63 * (double) SplitMix.at(~linkKey, i);
            contaminate(cell, strongest[i], Math.sqrt(power(strongest[i]) / despreadPower), phaseRad, out, at);
        }
        double share = links.meanSnr(cell, user) / (links.meanSnr(cell, user) + disturbance);
        PilotNoise.addAndShrink(out, at, band.length(), whitePower, share, linkKey);
        return share;
    }

    /** Finds the strongest other users of the resource, and returns the power of the rest. */
    private double rankInterferers(int cell, int user, double despreadPower) {
        Arrays.fill(strongestPowers, 0);
        double rest = 0;
        for (int rival : usersOn[resourceOf[user]]) {
            int candidate = rival;
            double heard = rival == user ? 0 : links.meanSnr(cell, rival) * power(rival) / despreadPower;
            for (int i = 0; i < COHERENT_INTERFERERS; i++) {
                if (heard > strongestPowers[i]) {
                    int displaced = strongest[i];
                    double displacedPower = strongestPowers[i];
                    strongest[i] = candidate;
                    strongestPowers[i] = heard;
                    candidate = displaced;
                    heard = displacedPower;
                }
            }
            rest += heard;
        }
        return rest;
    }

    private void contaminate(int cell, int rival, double amplitude, double phaseRad, double[] out, int at) {
        band.read(cell, rival, other, 0);
        double re = amplitude * Math.cos(phaseRad);
        double im = amplitude * Math.sin(phaseRad);
        for (int i = 0; i < other.length; i += 2) {
            out[at + i] += re * other[i] - im * other[i + 1];
            out[at + i + 1] += re * other[i + 1] + im * other[i];
        }
    }

    private double power(int user) {
        int serving = links.servingCell(user);
        double loss = sentSnrs[serving] / links.meanSnr(serving, user);
        if (loss != servingLosses[user]) {
            servingLosses[user] = loss;
            powers[user] = Math.min(mostPower, powerWithoutLoss * Math.pow(loss, compensation));
        }
        return powers[user];
    }
}
