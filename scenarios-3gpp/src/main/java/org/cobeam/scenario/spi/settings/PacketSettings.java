package org.cobeam.scenario.spi.settings;

import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.phy.spi.channel.Fading;
import org.cobeam.scenario.traffic.Traffic;

/** The top-level keys that only {@code run} uses. */
public record PacketSettings(
        @Param(
                help = "Measured time of a drop, after the warm-up; rounded up to whole slots.",
                value = "2 s",
                unit = Unit.TIME,
                min = "1 us",
                max = "1e7 s")
        long durationNs,

        @Param(
                help =
                        "Time before measuring starts, in which queues, averages and link adaptation settle. Unless you give it, it is chosen from the traffic and the backhaul, mostly 1 to 10 s.",
                value = "200 ms",
                unit = Unit.TIME,
                min = "0 s",
                max = "1e7 s")
        long warmUpNs,

        @Param(help = "How the channel changes in time.", value = "jakes")
        Choice<Fading> fading,

        @Param(help = "What each user is sent.", value = "full-buffer")
        Choice<Traffic> traffic,

        @Inline MacSettings mac) {}
