package org.cobeam.phy.spi.channel;

import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.jspecify.annotations.Nullable;

/** The {@code channel} section of a scenario: the channel's structure in frequency and space. */
public record ChannelSettings(
        @Param(
                help = "TR 38.901 delay profile, which correlates the subbands. tdl-d also has a line-of-sight ray.",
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
        double antennaCorrelation) {}
