package org.cobeam.scenario.spi.settings;

import java.util.List;
import java.util.Set;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Param;
import org.cobeam.core.spi.Inline;
import org.cobeam.mac.Scheme;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.ArraySettings;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.receiver.ReceiverSettings;
import org.cobeam.phy.spi.receiver.TransmitterSettings;
import org.cobeam.scenario.internal.placement.GeometrySettings;
import org.cobeam.scenario.internal.presets.Preset;
import org.cobeam.scenario.spi.drop.DeploymentSource;

/** Every top-level key of a scenario but {@code sweep}, bound and checked. */
public record Settings(
        @Param(help = "Supplies the defaults of the layout, the propagation and the carrier.", value = "small-cell-2a")
        Choice<Preset> preset,

        @Param(
                help =
                        "realistic supplies the defaults of a real radio, above the preset and below the file. ideal supplies none.",
                value = "ideal")
        RadioKind radio,

        @Param(help = "Fixes every random number.", value = "1")
        long seed,

        @Inline CampaignSettings campaign,
        @Inline GeometrySettings geometry,

        @Param(
                help = "Antenna ports of a cell: in a line at half-wavelength spacing, unless `array` says otherwise. ",
                value = "4",
                min = "1",
                max = "64")
        int antennas,

        @Param(help = "Antennas of a user: 1, 2 or 4. It receives one layer.", value = "1", min = "1", max = "4")
        int userAntennas,

        @Param(help = "How a cell's ports are arranged, for channels that are made of rays.")
        ArraySettings array,

        @Param(help = "The noise of the cells' transmitters.")
        TransmitterSettings transmitter,

        @Param(help = "How a user with several antennas combines them.")
        ReceiverSettings receiver,

        @Param(help = "The band and its slots.") Carrier carrier,

        @Param(help = "The channel's structure in frequency and space.")
        ChannelSettings channel,

        @Param(help = "How well a cell knows its own channels. By default, perfectly.")
        KnowledgeSettings knowledge,

        @Inline PacketSettings packets,

        @Param(help = "The schemes to compare, on the same positions, channels and arrivals.", value = "[max-slnr]")
        List<Choice<Scheme>> schemes) {

    /** See {@link Settings#radio}. */
    public enum RadioKind {
        IDEAL,
        REALISTIC
    }

    public Settings {
        if (userAntennas > receiver.covarianceSamples()) {
            throw new InputException(
                    "receiver.covariance_samples", "must be at least `user_antennas`, which is " + userAntennas);
        }
        if (userAntennas == 3) {
            throw new InputException("user_antennas", "must be 1, 2 or 4");
        }
        if (schemes.isEmpty()) {
            throw new InputException("schemes", "needs at least one scheme");
        }
    }

    public ChannelLayout channelLayout() {
        return new ChannelLayout(antennas, userAntennas);
    }

    /** Returns the arrays at both ends. Its {@code ports()} are the N1, N2 and polarisations of the Type I codebook. */
    public Antennas antennaArrays() {
        return Antennas.of(array, antennas, userAntennas);
    }

    /** Tells whether users move, and so may change cell. */
    public boolean usersMove() {
        return geometry.speedMps().isPresent();
    }

    /** Reads any input files, and checks that the layout can be placed. */
    public DeploymentSource openDeployments() {
        return ChannelRules.open(this);
    }

    /** Returns a link's gain, antennas included, less its mean SNR, for a cell that sends at {@code tx_power}. */
    public double snrToGainDb() {
        return geometry.noiseDbm(carrier) - geometry.txPowerDbm();
    }

    /** Returns the dotted keys that the chosen layout and models would ignore. */
    public Set<String> ignoredKeys() {
        Set<String> keys = geometry.ignoredKeys();
        keys.addAll(ChannelRules.ignoredKeys(this));
        if (userAntennas == 1) {
            keys.add("receiver");
        }
        return keys;
    }
}
