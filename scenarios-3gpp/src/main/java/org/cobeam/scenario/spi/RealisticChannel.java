package org.cobeam.scenario.spi;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.link.ResourceGrid;
import org.cobeam.scenario.spi.settings.Settings;

/** The defaults that follow from the channel model, and those that {@code radio: realistic} gives the channel and the array. */
final class RealisticChannel {
    private RealisticChannel() {}

    /** Returns layers of YAML, given the settings as they are without them. */
    static List<String> defaults(Settings plain) {
        List<String> layers = new ArrayList<>();
        if (plain.geometry().layout().create().placesUsers()) {
            layers.add("channel: {model: clusters}");
        }
        if (plain.antennas() % 2 == 0) {
            layers.add("array: {polarisations: 2}");
        }
        layers.add("carrier: {subbands: " + ResourceGrid.reportingSubbands(plain.carrier()) + "}");
        return layers;
    }

    /** The declared default of the profile suits the independent model only. */
    static List<String> profile(Settings plain) {
        return plain.channel().model() == ChannelSettings.Model.CDL ? List.of("channel: {profile: cdl-a}") : List.of();
    }
}
