package org.cobeam.scenario.internal.warning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.scenario.internal.traced.TracedSource;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.settings.Settings;

/** Warns where one channel vector stands for a band in which the real channel would fade several times. */
final class FlatBand {
    private FlatBand() {}

    /** A band is wide above 1 / delay spread, where the channels at its two edges have little in common. */
    static List<String> warnings(Settings settings, DeploymentSource deployments, boolean packets) {
        Carrier carrier = settings.carrier();
        double tracedNs = deployments instanceof TracedSource traced ? traced.delaySpreadNs() : Double.NaN;
        double spreadNs = Double.isNaN(tracedNs) ? settings.channel().delaySpreadNs() : tracedNs;
        int neededSubbands = (int) Math.ceil(carrier.bandwidthHz() * spreadNs / 1e9 - 1e-9);
        int subbands = packets ? carrier.subbands() : 1;
        if (subbands >= neededSubbands) {
            return List.of();
        }
        // The clustered model draws each link's spread, so the key's default stands in for it.
        String typical =
                settings.channel().model() == ChannelSettings.Model.CLUSTERS || deployments instanceof TracedSource
                        ? "typical "
                        : "";
        String cause = plain(carrier.bandwidthHz() / subbands / 1e6) + " MHz is taken as flat, but with a " + typical
                + "delay spread of " + plain(spreadNs) + " ns the channel changes within " + plain(1e3 / spreadNs)
                + " MHz";
        return List.of(
                cause
                        + (packets
                                ? "; one beam then suits more of the band than it would, until carrier.subbands is about "
                                        + neededSubbands
                                : "; rates and exchanged bits hold for one narrow part of the band, so use `run` with carrier.subbands for the whole"));
    }

    private static String plain(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
    }
}
