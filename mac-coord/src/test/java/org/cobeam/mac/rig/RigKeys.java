package org.cobeam.mac.rig;

import java.util.List;
import java.util.Set;
import org.cobeam.config.spi.Defaults;
import org.cobeam.config.spi.Grammar;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Kind;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.Fading;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.receiver.ReceiverSettings;
import org.cobeam.phy.spi.receiver.TransmitterSettings;

/** The keys of a {@link MacRig}, named as in scenario files. */
public record RigKeys(
        @Param(help = "The links.", value = "uneven") Choice<Links> preset,
        @Param(help = "Cells.", value = "7") int cells,
        @Param(help = "Users of a cell.", value = "1") int usersPerCell,
        @Param(help = "Antennas of a cell.", value = "4") int antennas,

        @Param(help = "Mean SNR of the best link.", value = "10 dB", unit = Unit.DECIBELS)
        double snrDb,

        @Param(help = "Measured time.", value = "300 ms", unit = Unit.TIME)
        long durationNs,

        @Param(help = "Time before it.", value = "100 ms", unit = Unit.TIME)
        long warmUpNs,

        @Param(help = "The band.") Carrier carrier,
        @Param(help = "The channel.") ChannelSettings channel,
        @Param(help = "What cells know.") KnowledgeSettings knowledge,
        @Param(help = "Antennas of a user.", value = "1") int userAntennas,
        @Param(help = "The receiver.") ReceiverSettings receiver,
        @Param(help = "The transmitter.") TransmitterSettings transmitter,
        @Param(help = "The fading.", value = "jakes") Choice<Fading> fading,
        @Param(help = "The scheme.", value = "max-slnr") Choice<Scheme> scheme,
        @Inline MacSettings mac) {

    GainTable links() {
        int users = cells * usersPerCell;
        Links links = preset.create();
        RandomStream random = RandomKey.of(1, 0).child("links").stream();
        double[] meanSnrs = new double[cells * users];
        for (int link = 0; link < meanSnrs.length; link++) {
            boolean serving = link / users == link % users / usersPerCell;
            meanSnrs[link] = Math.pow(10, (snrDb - links.lossDb(serving, random)) / 10);
        }
        return new GainTable(cells, users, meanSnrs);
    }

    /** Stands in for a layout. */
    @Kind("preset")
    public interface Links extends Defaults {
        double lossDb(boolean serving, RandomStream random);
    }

    @Component(name = "equal", help = "Every link has the same mean SNR.")
    public record Equal() implements Links {
        @Override
        public String defaults() {
            return "snr: 10 dB";
        }

        @Override
        public double lossDb(boolean serving, RandomStream random) {
            return 0;
        }
    }

    @Component(name = "uneven", help = "As among pico cells: interference is far above the noise.")
    public record Uneven() implements Links {
        @Override
        public String defaults() {
            return "snr: 58 dB";
        }

        @Override
        public double lossDb(boolean serving, RandomStream random) {
            return serving ? random.nextDouble(0, 11) : random.nextDouble(12, 35);
        }
    }

    static final class Rules implements Grammar<RigKeys> {
        @Override
        public Class<RigKeys> root() {
            return RigKeys.class;
        }

        @Override
        public Set<String> ignoredKeys(RigKeys keys) {
            return Set.of();
        }

        @Override
        public String context(RigKeys keys) {
            return "the rig";
        }

        @Override
        public List<InputException> mistakes(RigKeys keys) {
            return List.of();
        }
    }
}
