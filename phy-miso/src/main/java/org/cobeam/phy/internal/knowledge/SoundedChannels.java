package org.cobeam.phy.internal.knowledge;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The channels as estimated at the newest sounding that is old enough to use, or as predicted from that and earlier ones.
 * A link is estimated when it is first read. Only a predictor must estimate every link of a cluster at every sounding.
 */
final class SoundedChannels implements Knowledge {
    private final WholeBand band;
    private final LinkProbe probe;
    private final LargeScale links;
    private final SoundingClock clock;
    private final Ageing ageing;
    private final int prediction;
    private final int depth;
    private final double meanChainFactor;
    private final double meanChainPower;
    private final RandomKey key;
    private final @Nullable History[][] histories;
    private long sounding = Long.MIN_VALUE;
    private long soundingKey;

    /** One link's last estimates, in a ring that is indexed by the sounding's number. */
    private final class History {
        final double[] estimates = new double[depth * band.length()];
        final double[] heldShares = new double[depth];
        long newest = Long.MIN_VALUE;
        int count;
        int noiseStep;
        double meanSnr;
        double[] shape = new double[0];
        boolean shaped;
    }

    SoundedChannels(
            WholeBand band,
            LinkProbe probe,
            LargeScale links,
            SoundingClock clock,
            Ageing ageing,
            KnowledgeSettings settings,
            RandomKey key) {
        this.band = band;
        this.probe = probe;
        this.links = links;
        this.clock = clock;
        this.ageing = ageing;
        this.key = key;
        prediction = settings.prediction();
        depth = Math.max(1, prediction);
        meanChainFactor = MiscalibratedProbe.meanFactor(settings.reciprocity());
        meanChainPower = MiscalibratedProbe.meanPower(settings.reciprocity());
        histories = new History[links.cells()][links.users()];
    }

    @Override
    public void advanceTo(long slot) {
        long newest = clock.newest(slot);
        if (newest != sounding) {
            sounding = newest;
            band.truth().advanceTo(clock.slotOf(sounding));
            soundingKey = RandomKey.derive(key.bits(), sounding);
            if (prediction > 0) {
                soundWholeClusters();
            }
        }
        if (prediction > 0) {
            ageing.setLags(LongStream.range(0, depth)
                    .mapToObj(back -> slot - clock.slotOf(sounding - back))
                    .toList());
        } else {
            ageing.setLag(slot - clock.slotOf(sounding));
        }
    }

    @Override
    public void read(int cell, int user, int subband, double[] out, int at) {
        History history = history(cell, user);
        int width = band.layout().width();
        if (prediction == 0) {
            System.arraycopy(history.estimates, subband * width, out, at, width);
            return;
        }
        double[] weights = ageing.filter(history.count, history.noiseStep).weights();
        Arrays.fill(out, at, at + width, 0);
        for (int back = 0; back < weights.length; back++) {
            int place = Math.floorMod(sounding - back, depth);
            // The filter is for raw soundings, and an MMSE estimate is one times its held share.
            double weight = weights[back] / (history.heldShares[place] + Double.MIN_NORMAL);
            for (int i = 0, from = place * band.length() + subband * width; i < width; i++) {
                out[at + i] += weight * history.estimates[from + i];
            }
        }
    }

    @Override
    public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
        for (int i = from; i < to; i++) {
            read(cell, users[i], subband, out, band.layout().offset(i));
        }
    }

    @Override
    public double errorPower(int cell, int user) {
        History history = history(cell, user);
        double held = history.heldShares[Math.floorMod(sounding, depth)];
        double correlation = ageing.newestCorrelation() * held;
        double power = held;
        if (prediction > 0) {
            Ageing.Filter filter = ageing.filter(history.count, history.noiseStep);
            correlation = filter.correlation();
            power = filter.powerShare(held);
        }
        // E|h − d·ĥ|² = E|h|² − 2·E d·E(h·conj(ĥ)) + E|d|²·E|ĥ|², where d is the error of the antenna's chains.
        return links.meanSnr(cell, user) * Math.max(0, 1 - 2 * meanChainFactor * correlation + meanChainPower * power);
    }

    @Override
    public double correlation(int cell, int user) {
        return prediction == 0 ? ageing.newestCorrelation() : 1;
    }

    /** A channel moves on along the paths that it has, so what has aged has the link's own shape. Calibration errors are white. */
    @Override
    public void addUncertainty(int cell, int user, double scale, ZMatrixRMaj matrix) {
        History history = history(cell, user);
        int newest = Math.floorMod(sounding, depth);
        if (!history.shaped) {
            history.shape = history.shape.length == 0
                    ? band.layout().allocate(band.layout().antennas())
                    : history.shape;
            LinkShape.find(band, history.estimates, newest * band.length(), history.heldShares[newest], history.shape);
            history.shaped = true;
        }
        double correlation = correlation(cell, user);
        double held = prediction == 0
                ? history.heldShares[newest] * correlation * correlation
                : Math.min(1, ageing.filter(history.count, history.noiseStep).correlation());
        double power = scale * links.meanSnr(cell, user);
        double white = Math.min(1 - held, 1 - history.heldShares[newest]);
        for (int i = 0; i < history.shape.length; i++) {
            matrix.data[i] += power * (1 - held - white) * history.shape[i];
        }
        for (int i = 0; i < matrix.numRows; i++) {
            matrix.data[matrix.getIndex(i, i)] += power * (white + (1 - 2 * meanChainFactor + meanChainPower) * held);
        }
    }

    private void soundWholeClusters() {
        for (int user = 0; user < links.users(); user++) {
            int cluster = links.cluster(links.servingCell(user));
            for (int cell = 0; cell < links.cells(); cell++) {
                if (links.cluster(cell) == cluster) {
                    history(cell, user);
                }
            }
        }
    }

    /** An estimate is made again if the user has moved since, so that it cannot depend on when it was first read. */
    private History history(int cell, int user) {
        History history = histories[cell][user];
        if (history == null) {
            history = new History();
            histories[cell][user] = history;
        }
        if (history.newest != sounding || (prediction == 0 && history.meanSnr != links.meanSnr(cell, user))) {
            int place = Math.floorMod(sounding, depth);
            history.count = history.newest == sounding - 1 ? Math.min(depth, history.count + 1) : 1;
            history.newest = sounding;
            history.shaped = false;
            history.meanSnr = links.meanSnr(cell, user);
            history.heldShares[place] =
                    probe.estimate(cell, user, soundingKey, history.estimates, place * band.length());
            history.noiseStep = prediction == 0 ? 0 : Ageing.noiseStep(history.heldShares[place]);
        }
        return history;
    }
}
