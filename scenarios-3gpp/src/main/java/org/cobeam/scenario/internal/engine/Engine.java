package org.cobeam.scenario.internal.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cobeam.core.EventKernel;
import org.cobeam.core.Host;
import org.cobeam.core.RandomKey;
import org.cobeam.core.internal.DropResult;
import org.cobeam.mac.internal.Downlink;
import org.cobeam.mac.internal.MacSettings;
import org.cobeam.mac.internal.coord.SharedTables;
import org.cobeam.phy.internal.channel.FadingField;
import org.cobeam.scenario.Network;
import org.cobeam.scenario.internal.Settings;
import org.cobeam.scenario.internal.geometry.DeploymentSource;

/** Simulates the drops of one checked scenario. Any number of threads may share it. */
public final class Engine {
    /** Rises whenever the same scenario and seed would give other numbers, so that stored drops are never mixed. */
    public static final int MODEL_VERSION = 1;

    private final Settings settings;
    private final DeploymentSource deployments;
    private final SharedTables tables;
    private final Map<Integer, double[]> messageMetrics = new ConcurrentHashMap<>();
    private final boolean packets;

    private Engine(Settings settings, boolean packets) {
        this.settings = settings;
        this.packets = packets;
        deployments = settings.geometry().open(settings.carrier());
        tables = new SharedTables(settings.antennas());
    }

    /** Returns an engine for {@code run}, or throws an {@link InputException} that names the key at fault. */
    public static Engine forPackets(Settings settings) {
        Engine engine = new Engine(settings, true);
        Checks.forPackets(settings, engine.deployments);
        return engine;
    }

    /** Returns an engine for {@code rates}, or throws an {@link InputException} that names the key at fault. */
    public static Engine forSnapshots(Settings settings) {
        Engine engine = new Engine(settings, false);
        Checks.forSnapshots(settings, engine.deployments);
        return engine;
    }

    public Settings settings() {
        return settings;
    }

    public DeploymentSource deployments() {
        return deployments;
    }

    /** Estimates the memory that one thread needs, less what overloaded queues may grow to. */
    public long memoryBytes() {
        double links = (double) deployments.cells() * deployments.users();
        double vectorBytes = 2.0 * Double.BYTES * settings.antennas();
        double largeScaleBytes = 48 * links;
        if (!packets) {
            return (long) (largeScaleBytes
                    + links * vectorBytes * (2 + settings.schemes().size()));
        }
        MacSettings mac = settings.packets().mac();
        int subbands = settings.carrier().subbands();
        double fadingBytes = links
                * FadingField.bytesPerLink(settings.antennas(), subbands)
                * (settings.knowledge().lags() ? 2 : 1);
        double roundNs =
                Math.min(2.0 * (mac.backhaul().linkLatencyNs() + mac.backhaul().jitterNs()), (double)
                        mac.coordination().deadlineNs());
        double rounds = 3
                + roundNs
                        / Math.max(
                                mac.coordination().periodNs(),
                                settings.carrier().slotNs());
        double agentBytes = 1000 + 2 * vectorBytes * deployments.largestCluster() * mac.streamsPerCell();
        double userBytes = 6000 + 300.0 * subbands;
        return (long) (largeScaleBytes
                + fadingBytes
                + rounds * subbands * deployments.cells() * agentBytes
                + deployments.users() * userBytes);
    }

    /** Runs one packet-level drop on the embedded kernel. {@code setUp} may subscribe to its traces. */
    public DropResult run(int scheme, long drop, Consumer<Network> setUp) {
        EventKernel kernel = new EventKernel();
        Network network = network(scheme, drop, kernel);
        setUp.accept(network);
        network.start();
        kernel.run();
        return Networks.result(network);
    }

    /** Builds one packet-level drop on a host. */
    public Network network(int scheme, long drop, Host host) {
        RandomKey key = RandomKey.of(settings.seed(), drop);
        return new DropNetwork(
                settings,
                deployments.drop(key),
                new Downlink.SchemeUse(settings.schemes().get(scheme), tables),
                host,
                key);
    }

    /** Runs all schemes on consecutive snapshot drops. */
    public void snapshots(long firstDrop, int count, SnapshotSink sink) {
        new SnapshotRun(settings, deployments, tables, messageMetrics).run(firstDrop, count, sink);
    }
}
