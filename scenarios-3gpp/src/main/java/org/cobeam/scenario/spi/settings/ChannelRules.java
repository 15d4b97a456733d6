package org.cobeam.scenario.spi.settings;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.cobeam.core.InputException;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.Fading;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.internal.placement.PlacedSource;
import org.cobeam.scenario.internal.placement.RayModel;
import org.cobeam.scenario.internal.traced.TracedLayout;
import org.cobeam.scenario.spi.drop.DeploymentSource;

/** How the channel model and the arrays fit the rest of a scenario. */
final class ChannelRules {
    private ChannelRules() {}

    static Set<String> ignoredKeys(Settings settings) {
        Set<String> keys = new TreeSet<>();
        if (TracedLayout.of(settings.geometry()).isPresent()) {
            return keys;
        }
        settings.channel().ignoredKeys().forEach(key -> keys.add("channel." + key));
        if (settings.channel().model() == ChannelSettings.Model.INDEPENDENT) {
            keys.add("array");
        }
        return keys;
    }

    /** Opens the layout with the rays that its links have. */
    static DeploymentSource open(Settings settings) {
        Optional<TracedLayout> traced = TracedLayout.of(settings.geometry());
        if (traced.isEmpty()) {
            return withRays(settings, settings.geometry().open(settings.carrier()));
        }
        checkUserTilt(settings);
        if (settings.packets().fading().create() instanceof Fading.Iid) {
            throw new InputException(
                    "fading", "iid draws every slot anew, but traced rays change by their Doppler shifts; use jakes");
        }
        return traced.get().open(settings.geometry(), settings.carrier(), settings.antennaArrays());
    }

    /** Puts the channel model's rays on a layout's links, or refuses settings that do not fit it. */
    private static DeploymentSource withRays(Settings settings, DeploymentSource layout) {
        ChannelSettings channel = settings.channel();
        channel.checkProfile();
        if (channel.model() == ChannelSettings.Model.INDEPENDENT) {
            return layout;
        }
        checkUserTilt(settings);
        checkMotion(settings);
        if (layout instanceof PlacedSource placed) {
            // A delay line has the same clusters in any surroundings.
            Environment environment =
                    channel.model() == ChannelSettings.Model.CDL ? Environment.UMI : channel.environment();
            return placed.with(new RayModel(
                    StandardPhy.scatterers(channel, settings.carrier(), settings.antennaArrays()), environment));
        }
        if (channel.model() == ChannelSettings.Model.CLUSTERS) {
            throw new InputException(
                    "channel.model",
                    "clusters are drawn around the places of cells and users, and layout "
                            + settings.geometry().layout().type()
                            + " has none; choose a preset with streets or a hall, or the model cdl or independent");
        }
        return layout;
    }

    private static void checkUserTilt(Settings settings) {
        if (settings.userAntennas() == 1 && settings.array().userTiltDeg() != 0) {
            throw new InputException("array.user_tilt", "needs user_antennas of 2 or 4; a single one stands upright");
        }
    }

    private static void checkMotion(Settings settings) {
        OptionalDouble movingMps = settings.geometry().speedMps();
        OptionalDouble dopplerMps = settings.packets().fading().create().dopplerSpeedMps(movingMps);
        if (dopplerMps.isEmpty()) {
            throw new InputException(
                    "fading",
                    "iid draws every slot anew, but a channel of rays changes by their Doppler shifts; use jakes, or"
                            + " channel.model: independent");
        }
        if (movingMps.isPresent() && Math.abs(movingMps.getAsDouble() - dopplerMps.getAsDouble()) > 1e-9) {
            throw new InputException(
                    "fading.speed",
                    "differs from the speed of `mobility`, which alone sets the Doppler shifts of a channel of rays;"
                            + " remove it");
        }
    }
}
