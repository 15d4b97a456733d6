package org.cobeam.validation.bench;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.random.NormalPair;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.mac.spi.SnapshotBatch;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.beam.LeakageSolver;
import org.cobeam.phy.spi.beam.NullProjector;
import org.cobeam.phy.spi.beam.PlainBeams;
import org.cobeam.phy.spi.beam.SubsetGains;
import org.cobeam.phy.spi.beam.SubsetSlnrs;
import org.cobeam.phy.spi.channel.ChannelSettings;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.DelayProfile;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.spi.BeamSolution;
import org.cobeam.scenario.spi.BeamSolver;
import org.cobeam.scenario.spi.catalog.StandardCatalog;
import org.ejml.data.ZMatrixRMaj;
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

/** The hand-written kernels beside their library versions, for 7 users and 4 antennas at 10 dB. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    private static final int USERS = 7;
    private static final int ANTENNAS = 4;
    private static final int LANES = SnapshotBatch.LANES;

    private final RandomStream random = new RandomKey(1).stream();
    private final ZigguratSampler.NormalizedGaussian commons = ZigguratSampler.NormalizedGaussian.of(random);
    private final ZMatrixRMaj channels = new ZMatrixRMaj(USERS, ANTENNAS);
    private final double[] everyone = {1, 1, 1, 1, 1, 1, 1};
    private final double[] three = {0, 1, 1, 1, 0, 0, 0};
    private final double[] beam = new double[2 * ANTENNAS];
    private final LeakageSolver solver = new LeakageSolver(ANTENNAS);
    private final NullProjector projector = new NullProjector(ANTENNAS);
    private final SubsetGains subsets = new SubsetGains(ANTENNAS);
    private final SubsetSlnrs slnrs = new SubsetSlnrs(ANTENNAS, USERS);
    private final double[] slnrOfSet = new double[1 << (USERS - 1)];
    // The 42 sets of up to three other users that the first user's beam may avoid.
    private final List<int[]> avoidedSets = IntStream.range(0, 1 << (USERS - 1))
            .filter(mask -> Integer.bitCount(mask) < ANTENNAS)
            .mapToObj(mask -> IntStream.range(1, USERS)
                    .filter(user -> (mask >> (user - 1) & 1) == 1)
                    .toArray())
            .toList();
    private final double[] gains = new double[avoidedSets.size()];
    private final SnapshotBatch batch = StandardMac.batch(
                    StandardCatalog.choice(Scheme.class, "{type: free-set, nulling: exact}")
                            .create(),
                    USERS,
                    new SharedTables(ANTENNAS))
            .orElseThrow();
    private final long[] keys = random.longs(LANES).toArray();
    private final double[] normals = new double[2 * LANES];
    private final double[] scales = random.doubles(LANES).toArray();

    private final long[] scratch = new long[LANES];
    private final double[] drop =
            random.doubles(2L * USERS * USERS * ANTENNAS, -1, 1).toArray();
    private final BeamSolver freeSet = solver("free-set");
    private final BeamSolver activeSet = solver("active-set");
    private final ChannelSource fading;
    private long slot;
    private int draw;

    public KernelBenchmark() {
        Arrays.setAll(channels.data, i -> random.nextGaussian() * Math.sqrt(5));
        LargeScale links = GainTable.uniform(USERS, USERS, 10);
        for (int lane = 0; lane < LANES; lane++) {
            batch.setLinks(lane, links);
        }
        Carrier carrier = new Carrier(3.5e9, 10e6, 1, 15e3, 1);
        fading = StandardPhy.channels(
                        carrier,
                        new ChannelSettings(DelayProfile.TDL_A, 100, null, 0),
                        new ChannelLayout(ANTENNAS),
                        OptionalDouble.of(3 / 3.6))
                .open(links, new RandomKey(2));
    }

    private static BeamSolver solver(String scheme) {
        return new BeamSolver(StandardCatalog.choice(Scheme.class, scheme), USERS, USERS, ANTENNAS, 0.1, 1);
    }

    @Benchmark
    public BeamSolution freeSetDrop() {
        return freeSet.solve(0, drop, null);
    }

    @Benchmark
    public BeamSolution activeSetDrop() {
        return activeSet.solve(0, drop, null);
    }

    @Benchmark
    public double slnrBeam() {
        solver.factor(channels.data, USERS, 0, everyone, 1);
        return solver.solve(channels.data, 0, beam, 0);
    }

    @Benchmark
    public ZMatrixRMaj slnrBeamEjml() {
        return PlainBeams.beam(channels, 0, new int[] {1, 2, 3, 4, 5, 6}, 1);
    }

    @Benchmark
    public double nullBeam() {
        return projector.project(channels.data, USERS, 0, three, beam, 0);
    }

    @Benchmark
    public ZMatrixRMaj nullBeamEjml() {
        return PlainBeams.beam(channels, 0, new int[] {1, 2, 3}, 0);
    }

    @Benchmark
    public double[] report() {
        subsets.load(channels.data, USERS);
        subsets.compute(0, 0, new int[] {0, 1, 7, 22}, gains);
        return gains;
    }

    @Benchmark
    public double[] allSlnrs() {
        slnrs.compute(channels.data, USERS, 0, slnrOfSet);
        return slnrOfSet;
    }

    @Benchmark
    public double reportEjml() {
        double sum = 0;
        for (int[] avoided : avoidedSets) {
            sum += PlainBeams.gain(channels, 0, PlainBeams.beam(channels, 0, avoided, 0));
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(LANES)
    public double batchedDrop() {
        batch.solve(keys);
        return batch.sinr(0, 0);
    }

    @Benchmark
    @OperationsPerInvocation(2 * LANES)
    public double[] normalValue() {
        NormalPair.fill(keys, draw++, scales, normals, 0, scratch);
        return normals;
    }

    @Benchmark
    public double normalValueCommons() {
        return commons.sample();
    }

    @Benchmark
    @OperationsPerInvocation(USERS * USERS)
    public double fadingLink() {
        fading.advanceTo(slot++);
        for (int link = 0; link < USERS * USERS; link++) {
            fading.read(link / USERS, link % USERS, 0, beam, 0);
        }
        return beam[0];
    }
}
