package org.cobeam.scenario.internal.traffic.recorded;

import org.cobeam.core.config.Param;
import org.jspecify.annotations.Nullable;

/** The headings that a user names for the columns of a trace. */
public record PacketHeadings(
        @Param(help = "Heading of the time of arrival.") @Nullable
        String time,

        @Param(help = "Heading of the time since the packet before.") @Nullable
        String gap,

        @Param(help = "Heading of the time to the next packet.") @Nullable
        String gapAfter,

        @Param(help = "Heading of the size.") @Nullable String size,

        @Param(help = "Heading of the user's number.") @Nullable
        String user,

        @Param(help = "Heading of the sender's address.") @Nullable
        String source,

        @Param(help = "Heading of the receiver's address.") @Nullable
        String destination) {}
