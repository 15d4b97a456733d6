package org.cobeam.scenario.internal;

import java.util.List;
import java.util.Set;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Param;
import org.cobeam.core.internal.Inline;
import org.cobeam.mac.Scheme;
import org.cobeam.phy.internal.Carrier;
import org.cobeam.phy.internal.channel.ChannelSettings;
import org.cobeam.phy.internal.channel.KnowledgeSettings;
import org.cobeam.scenario.internal.geometry.GeometrySettings;

/** Every top-level key of a scenario but {@code sweep}, bound and checked. */
public record Settings(
        @Param(help = "Supplies the defaults of the layout, the propagation and the carrier.", value = "small-cell-2a")
        Choice<Preset> preset,

        @Param(help = "Fixes every random number.", value = "1")
        long seed,

        @Inline CampaignSettings campaign,
        @Inline GeometrySettings geometry,

        @Param(
                help = "Antennas of a cell, in a line at half-wavelength spacing. Users have one.",
                value = "4",
                min = "1",
                max = "64")
        int antennas,

        @Param(help = "The band and its slots.") Carrier carrier,

        @Param(help = "The channel's structure in frequency and space.")
        ChannelSettings channel,

        @Param(help = "How well a cell knows its own channels. By default, perfectly.")
        KnowledgeSettings knowledge,

        @Inline PacketSettings packets,

        @Param(help = "The schemes to compare, on the same positions, channels and arrivals.", value = "[max-slnr]")
        List<Choice<Scheme>> schemes) {

    public Settings {
        if (schemes.isEmpty()) {
            throw new InputException("schemes", "needs at least one scheme");
        }
    }

    /** Returns the top-level keys that the chosen layout would ignore. */
    public Set<String> ignoredKeys() {
        return geometry.ignoredKeys();
    }
}
