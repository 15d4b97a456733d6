package org.cobeam.phy.internal.knowledge;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeModel;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.knowledge.UplinkSettings;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.jspecify.annotations.Nullable;

/** Knowledge of Rayleigh channels to four antennas, in slots of 1 ms. A speed of NaN draws each slot anew. */
record KnowledgeRig(KnowledgeSettings settings, Carrier carrier, double speedKmh) {
    static final int ANTENNAS = 4;
    static final Carrier FDD = new Carrier(3.5e9, 10e6, 1, 15e3, 1);
    static final Carrier DDDDU = new Carrier(3.5e9, 10e6, 1, 15e3, 0.8);
    static final UplinkSettings UPLINK = new UplinkSettings(23, -80, 0.8, 5, 9, 32);
    static final KnowledgeSettings.Reciprocity CALIBRATED = new KnowledgeSettings.Reciprocity(0, 0);

    /** Means for one antenna. */
    record Errors(double measured, double stated) {}

    /** Soundings every 5 ms, first used 2 ms later. */
    static KnowledgeSettings periodic(
            KnowledgeSettings.Method method,
            @Nullable Double pilotGainDb,
            int prediction,
            KnowledgeSettings.Reciprocity reciprocity) {
        return new KnowledgeSettings(
                method,
                5_000_000L,
                2_000_000,
                pilotGainDb,
                KnowledgeSettings.Neighbours.INSTANT,
                prediction,
                UPLINK,
                reciprocity);
    }

    /** Soundings in every slot, used at once. */
    static KnowledgeSettings fresh(
            KnowledgeSettings.Method method, @Nullable Double pilotGainDb, UplinkSettings uplink) {
        return new KnowledgeSettings(
                method, null, 0, pilotGainDb, KnowledgeSettings.Neighbours.INSTANT, 0, uplink, CALIBRATED);
    }

    KnowledgeModel model() {
        return new StandardKnowledge(settings, carrier, new PortGrid(ANTENNAS / 2, 1, 2), speedMps());
    }

    ChannelSource truth(LargeScale links, long seed) {
        return StandardPhy.channels(
                        carrier,
                        new ChannelSettings(DelayProfile.TDL_A, 300, null, 0),
                        new ChannelLayout(ANTENNAS),
                        speedMps())
                .open(links, RandomKey.of(seed, 0));
    }

    Knowledge open(ChannelSource truth, LargeScale links, long seed) {
        return model().open(truth, () -> truth(links, seed), links, RandomKey.of(seed, 1));
    }

    /** Compares the first cell's knowledge of all users with the truth, in one slot of several drops. */
    Errors errors(LargeScale links, long slot, int drops) {
        double measured = 0;
        double stated = 0;
        for (int drop = 0; drop < drops; drop++) {
            ChannelSource truth = truth(links, drop);
            Knowledge known = open(truth, links, drop);
            for (long step = 0; step <= slot; step++) {
                truth.advanceTo(step);
                known.advanceTo(step);
            }
            for (int user = 0; user < links.users(); user++) {
                measured += meanSquaredGap(read(truth, user), read(known, user));
                stated += known.errorPower(0, user);
            }
        }
        return new Errors(measured / drops / links.users(), stated / drops / links.users());
    }

    /** Reads a link of the first cell on the first subband. */
    static double[] read(ChannelSource source, int user) {
        double[] h = new double[2 * ANTENNAS];
        source.read(0, user, 0, h, 0);
        return h;
    }

    static double meanSquaredGap(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                        .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                        .sum()
                / ANTENNAS;
    }

    private OptionalDouble speedMps() {
        return Double.isNaN(speedKmh) ? OptionalDouble.empty() : OptionalDouble.of(speedKmh / 3.6);
    }
}
