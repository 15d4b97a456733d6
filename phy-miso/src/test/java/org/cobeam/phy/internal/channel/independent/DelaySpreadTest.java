package org.cobeam.phy.internal.channel.independent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelaySpreadTest {
    private static final int LINKS = 20_000;
    private static final double SUBBAND_HZ = 5e3;

    /** Between close frequencies, the channel's slope gives the first two moments of its delays. 3 % is four standard errors. */
    @ParameterizedTest
    @CsvSource({
        "TDL_A,,false",
        "TDL_C,,true",
        "TDL_D,,true",
        "TDL_D,,false",
        "TDL_D,0,true",
        "TDL_A,9,true",
        "TDL_A,9,false",
        "TDL_C,20,true"
    })
    void everyLinkHasTheSpreadAskedFor(DelayProfile profile, @Nullable Double kFactorDb, boolean lineOfSight) {
        ChannelSource source = open(profile, kFactorDb, new Sight(new AtomicBoolean(lineOfSight)), 0);
        double power = 0;
        double turn = 0;
        double change = 0;
        for (int link = 0; link < LINKS; link++) {
            double[] h = read(source, link);
            power += h[0] * h[0] + h[1] * h[1];
            turn += h[3] * h[0] - h[2] * h[1];
            change += Math.pow(h[2] - h[0], 2) + Math.pow(h[3] - h[1], 2);
        }
        double spreadNs = 1e9 * Math.sqrt(change / power - Math.pow(turn / power, 2)) / (2 * Math.PI * SUBBAND_HZ);
        assertThat(spreadNs).isCloseTo(100, withinPercentage(3));
    }

    @Test
    void aLinkThatLosesLineOfSightDoesNotDependOnWhatWasReadBefore() {
        Sight links = new Sight(new AtomicBoolean(true));
        ChannelSource busy = open(DelayProfile.TDL_D, null, links, 0);
        read(busy, 0);
        links.clear().set(false);
        busy.advanceTo(1);
        assertThat(read(busy, 0)).isEqualTo(read(open(DelayProfile.TDL_D, null, links, 1), 0));
    }

    private static ChannelSource open(DelayProfile profile, @Nullable Double kFactorDb, LargeScale links, long slot) {
        ChannelSource source = new IndependentChannels(
                        new Carrier(3.5e9, 2 * SUBBAND_HZ, 2, 15e3, 1),
                        new ChannelSettings(profile, 100, kFactorDb, 0),
                        new ChannelLayout(1),
                        OptionalDouble.of(1))
                .open(links, new RandomKey(1));
        source.advanceTo(slot);
        return source;
    }

    private static double[] read(ChannelSource source, int link) {
        double[] h = new double[4];
        source.read(0, link, 0, h, 0);
        source.read(0, link, 1, h, 2);
        return h;
    }

    private record Sight(AtomicBoolean clear) implements LargeScale {
        @Override
        public int cells() {
            return 1;
        }

        @Override
        public int users() {
            return LINKS;
        }

        @Override
        public double meanSnr(int cell, int user) {
            return 1;
        }

        @Override
        public boolean lineOfSight(int cell, int user) {
            return clear.get();
        }

        @Override
        public double departureAngleRad(int cell, int user) {
            return 0;
        }

        @Override
        public int servingCell(int user) {
            return 0;
        }

        @Override
        public int cluster(int cell) {
            return 0;
        }
    }
}
