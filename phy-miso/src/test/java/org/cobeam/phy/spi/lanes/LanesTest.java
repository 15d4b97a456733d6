package org.cobeam.phy.spi.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.core.spi.random.NormalPair;
import org.cobeam.core.spi.random.SplitMix;
import org.cobeam.phy.spi.beam.PlainBeams;
import org.ejml.data.ZMatrixRMaj;

class LanesTest {
    private static final int CELLS = 6;

    @Property(seed = "1", tries = 20)
    void everySubsetsGainMatchesEjml(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 5) int antennas,
            @ForAll @IntRange(max = CELLS - 1) int cell,
            @ForAll boolean regularised) {
        Drop drop = new Drop(seed, antennas);
        List<int[]> sets = IntStream.range(0, 1 << CELLS)
                .filter(mask -> (mask >> cell & 1) == 0 && Integer.bitCount(mask) < antennas)
                .mapToObj(mask -> IntStream.range(0, CELLS)
                        .filter(user -> (mask >> user & 1) == 1)
                        .toArray())
                .sorted(Comparator.<int[]>comparingInt(set -> set.length).thenComparing(Arrays::compare))
                .toList();
        int[] firstPositions = IntStream.range(0, antennas)
                .map(size ->
                        (int) sets.stream().filter(set -> set.length < size).count())
                .toArray();
        double[][] products = Lanes.arrays(sets.size());
        Arrays.stream(products).forEach(product -> Arrays.fill(product, 1));

        new LaneSubsets(CELLS, antennas - 1, regularised, new double[Lanes.COUNT])
                .multiplyGains(drop.grams, cell, regularised, firstPositions, products);

        ZMatrixRMaj h = drop.channels(cell);
        for (int i = 0; i < sets.size(); i++) {
            ZMatrixRMaj beam = PlainBeams.beam(h, cell, sets.get(i), regularised ? 1 : 0);
            assertThat(products[i][drop.lane]).isCloseTo(1 + PlainBeams.gain(h, cell, beam), withinPercentage(1e-7));
        }
    }

    @Property(seed = "2", tries = 20)
    void sinrsMatchEjmlsBeams(
            @ForAll long seed, @ForAll @IntRange(min = 4, max = 6) int antennas, @ForAll boolean regularised) {
        Drop drop = new Drop(seed, antennas);
        int[] set = drop.random.ints(3, 0, CELLS).distinct().toArray();
        double[][] members = Lanes.arrays(CELLS);
        Arrays.stream(set).forEach(user -> Arrays.fill(members[user], 1));
        LaneReception reception = new LaneReception(CELLS, new double[Lanes.COUNT]);
        reception.reset();
        double[] signals = new double[CELLS];
        double[] interference = new double[CELLS];

        for (int cell = 0; cell < CELLS; cell++) {
            reception.add(drop.grams, cell, members, everyLane(regularised ? 1 : 0), everyLane(1));
            int own = cell;
            ZMatrixRMaj h = drop.channels(cell);
            ZMatrixRMaj beam = PlainBeams.beam(
                    h, cell, Arrays.stream(set).filter(user -> user != own).toArray(), regularised ? 1 : 0);
            for (int user = 0; user < CELLS; user++) {
                (user == cell ? signals : interference)[user] += PlainBeams.gain(h, user, beam);
            }
        }

        for (int user = 0; user < CELLS; user++) {
            assertThat(reception.sinr(drop.lane, user))
                    .isCloseTo(signals[user] / (1 + interference[user]), withinPercentage(1e-7));
        }
    }

    private static double[] everyLane(double value) {
        return DoubleStream.generate(() -> value).limit(Lanes.COUNT).toArray();
    }

    /** Random drops with links of 0 to 20 dB, of which one lane is looked at. */
    private static final class Drop {
        final RandomStream random;
        final LaneGrams grams;
        final int lane;
        private final int antennas;
        private final long[] keys;
        private final double[] meanSnrs;

        Drop(long seed, int antennas) {
            this.antennas = antennas;
            random = RandomKey.of(seed, 0).stream();
            lane = random.nextInt(Lanes.COUNT);
            keys = random.longs(Lanes.COUNT).toArray();
            meanSnrs = random.doubles(CELLS * CELLS, 1, 100).toArray();
            grams = new LaneGrams(CELLS, antennas);
            for (int link = 0; link < meanSnrs.length; link++) {
                grams.setMeanSnr(lane, link / CELLS, link % CELLS, meanSnrs[link]);
            }
            IntStream.range(0, CELLS).forEach(cell -> grams.draw(cell, keys));
        }

        ZMatrixRMaj channels(int cell) {
            ZMatrixRMaj h = new ZMatrixRMaj(CELLS, antennas);
            for (int user = 0; user < CELLS; user++) {
                int link = cell * CELLS + user;
                double deviation = Math.sqrt(meanSnrs[link] / 2);
                for (int antenna = 0; antenna < antennas; antenna++) {
                    long bits = SplitMix.at(keys[lane], link * antennas + antenna);
                    h.set(user, antenna, deviation * NormalPair.first(bits), deviation * NormalPair.second(bits));
                }
            }
            return h;
        }
    }
}
