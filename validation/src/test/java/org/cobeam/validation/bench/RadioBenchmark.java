package org.cobeam.validation.bench;

import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.cobeam.core.RandomKey;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.beam.CellBeams;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.receiver.Combiner;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverSettings;
import org.cobeam.phy.spi.receiver.TransmitterSettings;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.cobeam.scenario.spi.catalog.StandardCatalog;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels of the realistic radio, for 7 users with 2 antennas and cells with 16 ports. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class RadioBenchmark {
    private static final int USERS = 7;
    private static final PortGrid PORTS = new PortGrid(4, 2, 2);

    private final ChannelLayout layout = new ChannelLayout(PORTS.ports(), 2);
    private final LargeScale links = GainTable.uniform(USERS, USERS, 10);
    private final double[] channels = new RandomKey(1)
            .stream().doubles(USERS * USERS * (long) layout.linkWidth(), -4, 4).toArray();
    private final CellBeams beams = new CellBeams(PORTS.ports());
    private final Receiver mrc = receiver("mrc");
    private final Receiver irc = receiver("irc");
    private final Combiner combiner = new Combiner(layout);
    private final double[] weights = new ChannelLayout(layout.userAntennas()).allocate(1);
    private final double[] vector = layout.allocate(1);
    private final Knowledge sounding = knowledge("{method: sounding, uplink: {resources: 2}}");
    private final Knowledge prediction = knowledge("{method: sounding, prediction: 4}");
    private final Knowledge codebook = knowledge("{method: codebook}");
    private long slot;

    public RadioBenchmark() {
        Roster roster = new Roster(Cluster.of(GainTable.uniform(1, 1, 1)).get(0), 1);
        roster.add(0, 1);
        roster.endCell();
        CellView view = new CellView(new CellView.Terms(PORTS.ports(), RateCurve.SHANNON, false, false), roster);
        view.load(0, channels, 0);
        beams.reset(view);
        beams.maxSlnr(0, new double[1], 1, 1);
    }

    @Benchmark
    @OperationsPerInvocation(USERS)
    public double mrcUser() {
        return receive(mrc);
    }

    @Benchmark
    @OperationsPerInvocation(USERS)
    public double ircUser() {
        return receive(irc);
    }

    @Benchmark
    public double[] combinedLink() {
        combiner.find(channels, 0, weights, 0);
        combiner.apply(weights, 0, channels, 0, vector, 0);
        return vector;
    }

    @Benchmark
    @OperationsPerInvocation(USERS * USERS)
    public double soundedLink() {
        return readAll(sounding);
    }

    @Benchmark
    @OperationsPerInvocation(USERS * USERS)
    public double predictedLink() {
        return readAll(prediction);
    }

    @Benchmark
    @OperationsPerInvocation(USERS * USERS)
    public double codebookLink() {
        return readAll(codebook);
    }

    private double receive(Receiver receiver) {
        receiver.reset(USERS, slot++);
        for (int cell = 0; cell < USERS; cell++) {
            receiver.add(channels, beams, cell, false);
        }
        double sum = 0;
        for (int user = 0; user < USERS; user++) {
            sum += receiver.sinr(user);
        }
        return sum;
    }

    private double readAll(Knowledge known) {
        known.advanceTo(slot++);
        double sum = 0;
        for (int link = 0; link < USERS * USERS; link++) {
            known.read(link / USERS, link % USERS, 0, vector, 0);
            sum += vector[0];
        }
        return sum;
    }

    private Receiver receiver(String type) {
        return StandardPhy.receivers(
                        layout,
                        StandardCatalog.record(ReceiverSettings.class, "type: " + type),
                        new TransmitterSettings(0.035))
                .open(USERS);
    }

    private Knowledge knowledge(String keys) {
        ChannelSource truth = new FixedChannels(channels, USERS, new ChannelLayout(PORTS.ports()));
        return StandardPhy.knowledge(
                        StandardCatalog.record(KnowledgeSettings.class, keys),
                        new Carrier(3.5e9, 10e6, 1, 15e3, 1),
                        PORTS,
                        OptionalDouble.of(3 / 3.6))
                .open(truth, () -> truth, links, new RandomKey(2));
    }
}
