package org.cobeam.mac.rig;

import com.google.inject.Module;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.config.spi.Resolver;
import org.cobeam.config.spi.Source;
import org.cobeam.config.spi.plugin.Contribution;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.Offers;
import org.cobeam.core.EventKernel;
import org.cobeam.core.RandomKey;
import org.cobeam.core.config.Choice;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.ClusterShape;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.Downlink;
import org.cobeam.mac.spi.MacSeams;
import org.cobeam.mac.spi.RadioModel;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.mac.spi.SnapshotSolver;
import org.cobeam.mac.spi.UserQueue;
import org.cobeam.mac.spi.Window;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.Fading;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.jspecify.annotations.Nullable;

/** Runs the MAC for tests, on one cluster with full buffers. Overrides are {@code key=value}, of {@link RigKeys}. */
public record MacRig(Source source) {
    private static final Offers BUILT_IN = new Offers(
            Module.class,
            Stream.concat(
                            StandardMac.components().stream(),
                            Stream.of(Fading.Jakes.class, Fading.Iid.class, RigKeys.Equal.class, RigKeys.Uneven.class))
                    .map(Offer::of)
                    .toList(),
            List.of(),
            List.of(),
            "",
            true);
    private static final RandomKey KEY = RandomKey.of(1, 0);

    /** A scheme's answer to one snapshot; {@code set} is null if it chooses none. */
    public record Solution(@Nullable List<Integer> set, double[] beams, double[] ratesBpsHz, long exchangeBits) {
        public double sumRateBpsHz() {
            return Arrays.stream(ratesBpsHz).sum();
        }
    }

    public static MacRig of(String... overrides) {
        return new MacRig(Source.ofText("{}", BUILT_IN)).with(overrides);
    }

    public static DropResult run(String first, String... more) {
        return of(first).with(more).run();
    }

    public static double metric(String name, String... overrides) {
        return of(overrides).run().values().get(name);
    }

    public static <E> List<E> trace(String name, Class<E> type, String... overrides) {
        List<E> events = new ArrayList<>();
        of(overrides).run(downlink -> downlink.traces().named(name).subscribe(type, events::add));
        return events;
    }

    public MacRig with(String... overrides) {
        Source changed = source;
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            changed = changed.with(parts[0], parts[1]);
        }
        return new MacRig(changed);
    }

    /** Lets overrides name a test's own scheme or scheduler. */
    public <T> MacRig offering(String name, Class<T> kind, T component) {
        Offers more = source.offers().plusCode(Contribution.of(new Offer(name, "Of a test.", kind, () -> component)));
        return new MacRig(
                new Source(source.file(), source.text(), source.folder(), source.overrides(), more, source.copies()));
    }

    public Choice<Scheme> scheme() {
        return keys().scheme();
    }

    public DropResult run() {
        return run(downlink -> {});
    }

    /** Runs one drop. {@code setUp} may subscribe to its traces. */
    public DropResult run(Consumer<Downlink> setUp) {
        RigKeys keys = keys();
        Carrier carrier = keys.carrier();
        int antennas = keys.antennas();
        GainTable links = keys.links();
        ChannelLayout layout = new ChannelLayout(antennas, keys.userAntennas());
        OptionalDouble speedMps = keys.fading().create().dopplerSpeedMps(OptionalDouble.empty());
        PortGrid ports = antennas % 2 == 0 ? new PortGrid(antennas / 2, 1, 2) : new PortGrid(antennas, 1, 1);
        RadioModel radio = new RadioModel(
                carrier,
                layout,
                StandardPhy.channels(carrier, keys.channel(), layout, speedMps),
                StandardPhy.knowledge(keys.knowledge(), carrier, ports, speedMps),
                StandardPhy.receivers(layout, keys.receiver(), keys.transmitter()),
                keys.knowledge().announced());
        EventKernel kernel = new EventKernel();
        Downlink downlink = StandardMac.downlink(
                keys.mac(),
                new MacSeams(StandardMac.rlc(keys.mac().rlc()), StandardMac.scheduling()),
                radio.open(links, KEY),
                use(keys),
                new Window(keys.warmUpNs(), keys.warmUpNs() + keys.durationNs()),
                kernel,
                KEY.child("mac"));
        setUp.accept(downlink);
        for (UserQueue user : downlink.users()) {
            user.setTrafficClass("full-buffer");
            user.saturate(1500);
        }
        downlink.start(nowNs -> {});
        kernel.run();
        return downlink.result();
    }

    /** Solves one snapshot: {@code h} is [cell][user][antenna], and {@code gains} its mean powers, [cell][user]. */
    public Solution solve(int cells, double noise, double[] h, double[] gains) {
        RigKeys keys = keys();
        int users = gains.length / cells;
        keys.scheme().create().check(new ClusterShape(cells, keys.antennas(), users / cells));
        GainTable links = new GainTable(
                cells, users, Arrays.stream(gains).map(gain -> gain / noise).toArray());
        double[] scaled = Arrays.stream(h).map(part -> part / Math.sqrt(noise)).toArray();
        SnapshotSolver solver = StandardMac.snapshots(use(keys), receivers(keys), true);
        ChannelSource source = new FixedChannels(scaled, users, new ChannelLayout(keys.antennas()));
        solver.solve(
                links,
                Cluster.of(links),
                source,
                Knowledge.exact(source),
                KEY.child("scheme").bits());
        boolean[] chosen = solver.chosen();
        List<Integer> set = chosen == null
                ? null
                : IntStream.range(0, users).filter(user -> chosen[user]).boxed().toList();
        return new Solution(set, solver.beams(), solver.ratesBpsHz(), solver.exchangeBits());
    }

    private RigKeys keys() {
        return Resolver.resolve(source, new RigKeys.Rules()).get(0).settings();
    }

    private static SchemeUse use(RigKeys keys) {
        return new SchemeUse(keys.scheme(), new SharedTables(keys.antennas()));
    }

    private static ReceiverModel receivers(RigKeys keys) {
        return StandardPhy.receivers(keys.antennas());
    }
}
