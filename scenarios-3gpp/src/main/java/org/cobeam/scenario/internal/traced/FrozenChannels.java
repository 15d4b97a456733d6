package org.cobeam.scenario.internal.traced;

import java.util.stream.IntStream;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.scenario.internal.traced.format.FrequencyResponses;

/** Channels that a tracer gave frequency by frequency. Each subband takes the nearest, and nothing changes with time. */
final class FrozenChannels implements ChannelModel {
    private final FrequencyResponses responses;
    private final int userAntennas;
    private final int width;
    private final int[] ofSubbands;
    private final int[] ofCarrier;

    FrozenChannels(FrequencyResponses responses, Carrier carrier, Antennas antennas) {
        this.responses = responses;
        userAntennas = antennas.userAntennas();
        width = 2 * antennas.entries();
        ofSubbands = IntStream.range(0, carrier.subbands())
                .map(subband -> responses.nearest(carrier.subbandOffsetHz(subband), carrier))
                .toArray();
        ofCarrier = new int[] {responses.nearest(0, carrier)};
    }

    @Override
    public ChannelSource open(LargeScale links, RandomKey key) {
        return new View((TracedDeployment) links, ofSubbands);
    }

    /** A snapshot is the channel at the carrier's own frequency. */
    @Override
    public void drawSnapshot(LargeScale links, long keyBits, double[] out) {
        View view = new View((TracedDeployment) links, ofCarrier);
        for (int link = 0; link < links.cells() * links.users(); link++) {
            view.read(link / links.users(), link % links.users(), 0, out, link * width);
        }
    }

    @Override
    public long bytesPerLink() {
        return 0;
    }

    private final class View implements ChannelSource {
        private final TracedDeployment drop;
        private final int[] frequencies;

        View(TracedDeployment drop, int[] frequencies) {
            this.drop = drop;
            this.frequencies = frequencies;
        }

        @Override
        public void advanceTo(long slot) {}

        @Override
        public void read(int cell, int user, int subband, double[] out, int at) {
            double scale = drop.meanSnr(cell, user) > 0 ? Math.sqrt(drop.sentSnr(cell)) : 0;
            responses.read(cell, drop.position(user), userAntennas, frequencies[subband], scale, out, at);
        }

        @Override
        public void read(int cell, int[] users, int from, int to, int subband, double[] out) {
            for (int i = from; i < to; i++) {
                read(cell, users[i], subband, out, i * width);
            }
        }
    }
}
