package org.cobeam.scenario.internal.layout.sites;

import org.cobeam.core.config.Param;
import org.jspecify.annotations.Nullable;

/** The headings that a user names for the columns of a users file. */
public record UserHeadings(
        @Param(help = "Heading of the distance east.") @Nullable
        String x,

        @Param(help = "Heading of the distance north.") @Nullable
        String y,

        @Param(help = "Heading of the latitude.") @Nullable String latitude,
        @Param(help = "Heading of the longitude.") @Nullable String longitude,

        @Param(help = "Heading of the height above the ground.") @Nullable
        String height,

        @Param(help = "Heading of whether the user is indoors.") @Nullable
        String indoor) {}
