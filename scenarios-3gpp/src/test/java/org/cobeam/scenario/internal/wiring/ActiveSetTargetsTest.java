package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.spi.SchemeUse;
import org.cobeam.mac.spi.SharedTables;
import org.cobeam.mac.spi.SnapshotSolver;
import org.cobeam.mac.spi.standard.StandardMac;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.spi.BeamSolver;
import org.cobeam.scenario.spi.Engine;
import org.cobeam.scenario.spi.Point;
import org.cobeam.scenario.spi.catalog.StandardCatalog;
import org.cobeam.scenario.spi.drop.Deployment;
import org.cobeam.scenario.spi.drop.DeploymentSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What active-set promises, with 7 cells of 4 antennas. All schemes of a test see the same drops. */
class ActiveSetTargetsTest {
    private static final String BUDGET = "{type: active-set, label: budget, budget: 35}";
    private static final String PAPER = "{type: free-set, alphas: [3, 4], bits: 1}";

    @ParameterizedTest
    @ValueSource(ints = {24, 30})
    @Tag("long")
    void nearsGlobalAmongWalls(int powerDbm) {
        double[] rates = meanRates(
                400,
                "preset=small-cell-2a",
                "tx_power=" + powerDbm + " dBm",
                "schemes=[global, active-set, " + BUDGET + "]");
        assertThat(rates[1] / rates[0]).isBetween(0.97, 1.0);
        assertThat(rates[2] / rates[0]).isBetween(0.96, 1.0);
    }

    @Test
    @Tag("long")
    void nearsGlobalWithTwoUsersACell() {
        double[] rates = meanRates(
                120, "preset=small-cell-2a", "tx_power=24 dBm", "users_per_cell=2", "schemes=[global, active-set]");
        assertThat(rates[1] / rates[0]).isGreaterThan(0.92);
    }

    @ParameterizedTest
    @CsvSource({
        "rayleigh, snr=-5 dB",
        "rayleigh, snr=5 dB",
        "rayleigh, snr=15 dB",
        "rayleigh, snr=25 dB",
        "pico-hex, tx_power=24 dBm",
        "pico-hex, tx_power=30 dBm"
    })
    void keepsUpInThePapersLayoutsOnThePapersBits(String preset, String power) {
        double[] rates =
                meanRates(1000, "preset=" + preset, power, "schemes=[max-slnr, " + PAPER + ", " + BUDGET + "]");
        assertThat(rates[2] / Math.max(rates[0], rates[1])).isGreaterThan(0.99);
    }

    @Test
    void aBudgetWorksFromTheChannelsAlone() {
        DeploymentSource deployments =
                Drops.engine("preset=small-cell-2a", "users_per_cell=1").deployments();
        BeamSolver plain = new BeamSolver(StandardCatalog.choice(Scheme.class, "active-set"), 7, 7, 4, 1, 1);
        BeamSolver budget = new BeamSolver(StandardCatalog.choice(Scheme.class, BUDGET), 7, 7, 4, 1, 1);
        RandomStream random = RandomKey.of(11, 0).stream();
        double[] channels = new double[7 * 7 * 8];
        double plainSum = 0;
        double budgetSum = 0;
        for (int drop = 0; drop < 500; drop++) {
            Deployment links = deployments.drop(RandomKey.of(12, drop));
            Arrays.setAll(channels, i -> random.nextGaussian() * Math.sqrt(links.meanSnr(i / 56, i / 8 % 7) / 2));
            plainSum += plain.solve(drop, channels, null).sumRateBpsHz();
            budgetSum += budget.solve(drop, channels, null).sumRateBpsHz();
        }
        assertThat(budgetSum / plainSum).isGreaterThan(0.98);
    }

    @Test
    void liftsTheWeakestUsersOfAPacketRunAtLittleCost() {
        Engine engine = Drops.engine(
                "seed=11",
                "preset=small-cell-2a",
                "tx_power=30 dBm",
                "users_per_cell=1",
                "duration=500 ms",
                "fading.speed=3 km/h",
                "backhaul.latency=2 ms",
                "schemes=[max-slnr, active-set, " + BUDGET + "]");
        double[] baseline = sortedThroughputs(engine, 0);
        for (int scheme = 1; scheme <= 2; scheme++) {
            double[] throughputs = sortedThroughputs(engine, scheme);
            assertThat(throughputs[throughputs.length / 20] / baseline[baseline.length / 20])
                    .isGreaterThan(1.25);
            assertThat(Arrays.stream(throughputs).sum()
                            / Arrays.stream(baseline).sum())
                    .isGreaterThan(0.97);
        }
    }

    @ParameterizedTest
    @CsvSource({"cells=20", "users_per_cell=4"})
    void beatsMaxSlnrInLargeClusters(String size) {
        double[] rates = meanRates(10, "preset=rayleigh", size, "schemes=[max-slnr, active-set, " + BUDGET + "]");
        assertThat(Math.min(rates[1], rates[2]) / rates[0]).isGreaterThan(1.5);
    }

    /** A thousand more decisions may add 16 bytes each: less than one object a cell. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"active-set | 1", BUDGET + " | 1", "{type: active-set, rounds: 2} | 2"})
    void decisionsAllocateNothing(String scheme, int streams) {
        int users = 5 * streams;
        RandomStream random = RandomKey.of(1, 0).stream();
        double[] channels = DoubleStream.generate(() -> 10 * random.nextGaussian())
                .limit(5L * users * 8)
                .toArray();
        GainTable links = GainTable.uniform(5, users, 200);
        List<Cluster> clusters = Cluster.of(links);
        SnapshotSolver solver = StandardMac.snapshots(
                new SchemeUse(StandardCatalog.choice(Scheme.class, scheme), new SharedTables(4)),
                StandardPhy.receivers(4),
                true);
        ChannelSource source = new FixedChannels(channels, users, new ChannelLayout(4));
        Knowledge known = Knowledge.exact(source);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        solver.solve(links, clusters, source, known, 0);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int decision = 0; decision < 1000; decision++) {
            solver.solve(links, clusters, source, known, 0);
        }
        // The solver itself makes one ClusterShape a snapshot.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000 * (24 + 16));
    }

    private static double[] meanRates(int drops, String... overrides) {
        String[] all = Stream.concat(Stream.of("seed=11", "users_per_cell=1"), Stream.of(overrides))
                .toArray(String[]::new);
        Point point = Drops.point(Catalog.standard(), all);
        double[] means = new double[point.settings().schemes().size()];
        Engine.forSnapshots(point)
                .snapshots(0, drops, (drop, scheme, metrics, rates, cells) -> means[scheme] += metrics[0] / drops);
        return means;
    }

    private static double[] sortedThroughputs(Engine engine, int scheme) {
        return IntStream.range(0, 25)
                .mapToObj(drop -> engine.run(scheme, drop, network -> {}))
                .flatMapToDouble(result -> Arrays.stream(Drops.column(result, "throughput_mbps")))
                .sorted()
                .toArray();
    }
}
