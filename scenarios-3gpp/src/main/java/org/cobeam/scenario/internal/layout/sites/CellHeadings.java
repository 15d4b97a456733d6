package org.cobeam.scenario.internal.layout.sites;

import org.cobeam.core.config.Param;
import org.jspecify.annotations.Nullable;

/** The headings that a user names for the columns of a cells file. */
public record CellHeadings(
        @Param(help = "Heading of the distance east.") @Nullable
        String x,

        @Param(help = "Heading of the distance north.") @Nullable
        String y,

        @Param(help = "Heading of the latitude.") @Nullable String latitude,
        @Param(help = "Heading of the longitude.") @Nullable String longitude,

        @Param(help = "Heading of the height above the ground.") @Nullable
        String height,

        @Param(help = "Heading of the power.") @Nullable String power,
        @Param(help = "Heading of the azimuth.") @Nullable String azimuth,

        @Param(help = "Heading of the electrical downtilt.") @Nullable
        String tilt,

        @Param(help = "Heading of the mechanical downtilt.") @Nullable
        String mechanicalTilt,

        @Param(help = "Heading of the bias.") @Nullable String bias,

        @Param(help = "Heading of the cluster's name.") @Nullable
        String cluster,

        @Param(help = "Heading of the carrier frequency.") @Nullable
        String frequency,

        @Param(help = "Heading of the channel number, such as an EARFCN.") @Nullable
        String channel,

        @Param(help = "Heading of the band's name.") @Nullable
        String band,

        @Param(help = "Heading of the radio technology.") @Nullable
        String technology,

        @Param(help = "Heading of the operator.") @Nullable String operator) {}
