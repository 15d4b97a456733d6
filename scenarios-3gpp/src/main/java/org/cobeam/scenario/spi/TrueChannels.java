package org.cobeam.scenario.spi;

import java.util.List;
import org.cobeam.core.RandomKey;
import org.cobeam.mac.spi.RadioModel;
import org.cobeam.phy.spi.channel.ChannelModel;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.scenario.internal.layout.EqualGainLayout;
import org.cobeam.scenario.internal.wiring.Composition;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/** The channels that {@code run} sends its beams through, with no network on them. Any number of threads may share it. */
public final class TrueChannels {
    private final Settings settings;
    private final DeploymentSource deployments;
    private final ChannelModel model;
    private final boolean equalGains;

    /** One drop. Move its deployment and its channels on together. */
    public record Drop(Deployment deployment, ChannelSource channels) {}

    /** Throws an {@link org.cobeam.core.InputException} that names the key at fault if the settings do not fit. */
    public TrueChannels(Point point) {
        settings = point.settings();
        deployments = settings.openDeployments();
        model = Composition.of(settings, point.replacers()).radio().channels();
        equalGains = settings.geometry().layout().create() instanceof EqualGainLayout;
    }

    /** Returns the slots that cover the scenario's duration. */
    public long slots() {
        return settings.carrier().slotsIn(settings.packets().durationNs());
    }

    /** Returns [time, subband, cell, user, user antenna, antenna]. */
    public List<Long> shape() {
        return List.of(
                slots(),
                (long) settings.carrier().subbands(),
                (long) deployments.cells(),
                (long) deployments.users(),
                (long) settings.userAntennas(),
                (long) settings.antennas());
    }

    public List<String> notes() {
        return deployments.notes();
    }

    public List<String> warnings() {
        return deployments.warnings();
    }

    /** Estimates the memory of one open drop. */
    public long memoryBytes() {
        double links = (double) deployments.cells() * deployments.users();
        return (long) (Engine.LARGE_SCALE_BYTES_PER_LINK * links + model.bytes(links, slots(), 1, 1));
    }

    /** Returns what a link's mean SNR is divided by to give its gain. With no path loss, every gain is 1. */
    public double sentSnr(Deployment links, int cell) {
        return equalGains ? links.meanSnr(cell, 0) : links.sentSnr(cell);
    }

    public Drop open(long drop) {
        RandomKey key = RandomKey.of(settings.seed(), drop);
        Deployment deployment = deployments.drop(key);
        return new Drop(
                deployment,
                model.share(RadioModel.fadingKey(key), deployment.cells() * deployment.users(), slots(), 1, 1)
                        .forScheme(deployment)
                        .get());
    }
}
