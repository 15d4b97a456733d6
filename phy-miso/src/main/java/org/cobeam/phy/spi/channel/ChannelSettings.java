package org.cobeam.phy.spi.channel;

import java.util.List;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.scatter.TableRelease;
import org.jspecify.annotations.Nullable;

/** The {@code channel} section of a scenario: the channel's structure in frequency and space. */
public record ChannelSettings(
        @Param(
                help =
                        "independent: Rayleigh or Rician fading on a tapped delay line. clusters: TR 38.901 7.5. cdl: its clustered delay lines.",
                value = "independent")
        Model model,

        @Param(help = "The version of the clusters' statistics: TR 38.901 V16 or V19, or TR 38.900.", value = "v16")
        TableRelease release,

        @Param(help = "Whose cluster statistics to take. By default those that go with the propagation model.")
        @Nullable
        Environment environment,

        @Param(
                help =
                        "TR 38.901 delay profile, which correlates the subbands. tdl-d also has a line-of-sight ray. The model cdl takes cdl-a (its default) to cdl-e.",
                value = "tdl-a")
        DelayProfile profile,

        @Param(
                help = "RMS delay spread of the profile.",
                value = "100 ns",
                unit = Unit.TIME,
                min = "0 ns",
                max = "100 us")
        double delaySpreadNs,

        @Param(
                help = "Rician K factor of line-of-sight links. By default the profile's: none, or 9 dB in tdl-d.",
                unit = Unit.DECIBELS,
                min = "-30 dB",
                max = "100 dB")
        @Nullable
        Double kFactorDb,

        @Param(
                help = "Correlation of neighbouring antennas; antennas k apart have its k-th power.",
                value = "0",
                min = "0",
                max = "1")
        double antennaCorrelation) {
    /** See {@link ChannelSettings#model}. */
    public enum Model {
        INDEPENDENT,
        CLUSTERS,
        CDL
    }

    /** Describes independent fading. */
    public ChannelSettings(
            DelayProfile profile, double delaySpreadNs, @Nullable Double kFactorDb, double antennaCorrelation) {
        this(Model.INDEPENDENT, TableRelease.V16, null, profile, delaySpreadNs, kFactorDb, antennaCorrelation);
    }

    /** Returns the keys of this section that the model has no use for. */
    public List<String> ignoredKeys() {
        return switch (model) {
            case INDEPENDENT -> List.of("release", "environment");
            case CLUSTERS -> List.of("profile", "delay_spread", "k_factor", "antenna_correlation");
            case CDL -> List.of("release", "environment", "k_factor", "antenna_correlation");
        };
    }

    /** Refuses a profile of the other model. */
    public void checkProfile() {
        if (model != Model.CLUSTERS && profile.isClustered() != (model == Model.CDL)) {
            throw new InputException(
                    "channel.profile",
                    model == Model.CDL
                            ? "the model cdl takes cdl-a to cdl-e; tapped delay lines go with the model independent"
                            : "a clustered delay line needs channel.model: cdl");
        }
    }
}
