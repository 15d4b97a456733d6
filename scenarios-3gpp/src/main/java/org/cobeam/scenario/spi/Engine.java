package org.cobeam.scenario.spi;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cobeam.core.EventKernel;
import org.cobeam.core.Host;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.spi.RadioModel;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.mac.spi.settings.MacSettings;
import org.cobeam.phy.spi.channel.DropChannels;
import org.cobeam.scenario.internal.warning.TraceRemarks;
import org.cobeam.scenario.internal.warning.Warnings;
import org.cobeam.scenario.internal.wiring.Checks;
import org.cobeam.scenario.internal.wiring.Composition;
import org.cobeam.scenario.internal.wiring.DropNetwork;
import org.cobeam.scenario.internal.wiring.RadioMemory;
import org.cobeam.scenario.internal.wiring.SharedChannels;
import org.cobeam.scenario.internal.wiring.SnapshotMetrics;
import org.cobeam.scenario.internal.wiring.SnapshotRun;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.cobeam.scenario.spi.drop.DropRun;
import org.cobeam.scenario.spi.drop.SnapshotSink;
import org.cobeam.scenario.spi.settings.Settings;

/** Simulates the drops of one checked scenario. Any number of threads may share it. */
public final class Engine {
    /** Rises whenever the same scenario and seed would give other numbers, so that stored drops are never mixed. */
    public static final int MODEL_VERSION = 2;

    static final int LARGE_SCALE_BYTES_PER_LINK = 48;

    private final Point point;
    private final Settings settings;
    private final DeploymentSource deployments;
    private final Composition seams;
    private final List<SchemeUse> schemes;
    private final Map<Integer, SnapshotMetrics> messageCosts = new ConcurrentHashMap<>();
    private final SharedChannels sharedChannels;
    private final boolean packets;

    private Engine(Point point, boolean packets) {
        settings = point.settings();
        this.point = point;
        this.packets = packets;
        deployments = settings.openDeployments();
        seams = Composition.of(settings, point.replacers());
        SharedTables tables = new SharedTables(settings.antennas());
        schemes = settings.schemes().stream()
                .map(scheme -> new SchemeUse(scheme, tables))
                .toList();
        sharedChannels = new SharedChannels(schemes.size());
    }

    /** Returns an engine for {@code run}, or throws an {@link InputException} that names the key at fault. */
    public static Engine forPackets(Point point) {
        Engine engine = new Engine(point, true);
        Checks.forPackets(engine.settings, engine.deployments, engine.seams);
        return engine;
    }

    /** Returns an engine for {@code rates}, or throws an {@link InputException} that names the key at fault. */
    public static Engine forSnapshots(Point point) {
        Engine engine = new Engine(point, false);
        Checks.forSnapshots(engine.settings, engine.deployments);
        return engine;
    }

    public Settings settings() {
        return settings;
    }

    public DeploymentSource deployments() {
        return deployments;
    }

    /** Returns what is legal in this scenario but likely to mislead, one line each. {@link Warnings} has the rules. */
    public List<String> warnings() {
        return new Warnings(point, deployments, packets).all();
    }

    /** Returns one note for each of the user's files: which columns were used as what, and which were passed over. */
    public List<String> notes() {
        Stream<String> traces = packets ? TraceRemarks.notes(settings.packets()).stream() : Stream.empty();
        return Stream.concat(deployments.notes().stream(), traces).toList();
    }

    /** Estimates the memory that one thread needs, less what overloaded queues may grow to. */
    public long memoryBytes() {
        double links = (double) deployments.cells() * deployments.users();
        double vectorBytes = 2.0 * Double.BYTES * settings.antennas();
        double largeScaleBytes = LARGE_SCALE_BYTES_PER_LINK * links;
        RadioMemory radio = new RadioMemory(settings, deployments);
        int subbands = settings.carrier().subbands();
        if (!packets) {
            double timedBytes = settings.knowledge().agesInSnapshots()
                    ? radio.bytes(subbands)
                            + seams.radio().channels().bytes(links, snapshotSlots(), 1, radio.channelSources())
                    : radio.bytes(1);
            return (long) (largeScaleBytes
                    + timedBytes
                    + links
                            * vectorBytes
                            * (2 * settings.userAntennas() + settings.schemes().size()));
        }
        MacSettings mac = settings.packets().mac();
        double fadingBytes = seams.radio().channels().bytes(links, slots(), schemes.size(), radio.channelSources());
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
                + radio.bytes(subbands)
                + rounds * subbands * deployments.cells() * agentBytes
                + deployments.users() * userBytes);
    }

    /** Runs one packet-level drop on the embedded kernel. {@code setUp} may subscribe to its traces. */
    public DropResult run(int scheme, long drop, Consumer<DropRun> setUp) {
        EventKernel kernel = new EventKernel();
        DropRun network = network(scheme, drop, kernel);
        setUp.accept(network);
        network.start();
        kernel.run();
        return network.result();
    }

    /** Builds one packet-level drop on a host. */
    public DropRun network(int scheme, long drop, Host host) {
        RandomKey key = RandomKey.of(settings.seed(), drop);
        DropChannels fading = sharedChannels.take(drop, () -> channels(key, schemes.size()));
        return new DropNetwork(settings, seams, deployments.drop(key), fading, schemes.get(scheme), host, key);
    }

    /** Runs all schemes on consecutive snapshot drops. */
    public void snapshots(long firstDrop, int count, SnapshotSink sink) {
        new SnapshotRun(settings, deployments, seams, schemes, messageCosts).run(firstDrop, count, sink);
    }

    private DropChannels channels(RandomKey dropKey, int readers) {
        int links = deployments.cells() * deployments.users();
        int sources = new RadioMemory(settings, deployments).channelSources();
        return seams.radio().channels().share(RadioModel.fadingKey(dropKey), links, slots(), readers, sources);
    }

    /** Returns the slots of a drop, with its warm-up. */
    private long slots() {
        return settings.carrier().slotsIn(settings.packets().warmUpNs())
                + settings.carrier().slotsIn(settings.packets().durationNs());
    }

    /** Returns about the most slots that a snapshot runs before it is taken. */
    private long snapshotSlots() {
        return 2 * seams.radio().knowledge().snapshotSlots(new RandomKey(0));
    }
}
