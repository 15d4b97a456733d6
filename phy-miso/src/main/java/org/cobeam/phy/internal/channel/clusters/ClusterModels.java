package org.cobeam.phy.internal.channel.clusters;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.array.Antennas;
import org.cobeam.phy.spi.array.PortPattern;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.scatter.Scatterers;

/** Chooses the law of the clusters. */
public final class ClusterModels {
    private ClusterModels() {}

    /** Reads the tables once, and returns what gives each thread its own scatterers. */
    public static Supplier<Scatterers> of(ChannelSettings channel, Carrier carrier, Antennas antennas) {
        ClusterLaw law = channel.model() == ChannelSettings.Model.CDL
                ? new CdlClusters(channel.profile(), channel.delaySpreadNs() * 1e-9)
                : new RandomClusters(channel.release(), carrier.frequencyHz());
        Map<PortPattern, PatternTable> known = new ConcurrentHashMap<>();
        Function<PortPattern, PatternTable> tabulate =
                pattern -> new PatternTable(pattern, antennas.settings().portColumns());
        return () ->
                new RayFans(law, antennas, pattern -> known.computeIfAbsent(pattern, tabulate), carrier.wavelengthM());
    }
}
