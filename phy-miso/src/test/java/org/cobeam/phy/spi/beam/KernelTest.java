package org.cobeam.phy.spi.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    @Property(seed = "1", tries = 300)
    void leakageSolverMatchesEjml(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 9) int antennas,
            @ForAll @IntRange(min = 1, max = 12) int users,
            @ForAll @IntRange(min = -30, max = 120) int snrDb) {
        ZMatrixRMaj h = channels(seed, users, antennas, snrDb);
        ZMatrixRMaj beam = new ZMatrixRMaj(antennas, 1);
        LeakageSolver solver = new LeakageSolver(antennas);
        solver.factor(h.data, users, 0, ones(users), 2);
        double slnr = solver.solve(h.data, 0, beam.data, 0);

        ZMatrixRMaj plain = PlainBeams.beam(h, 0, IntStream.range(1, users).toArray(), 2);
        assertSameDirection(beam, plain);
        double leakage = IntStream.range(1, users)
                .mapToDouble(user -> PlainBeams.gain(h, user, plain))
                .sum();
        assertThat(slnr).isCloseTo(PlainBeams.gain(h, 0, plain) / (leakage + 2), withinPercentage(1e-4));
    }

    @Property(seed = "2", tries = 300)
    void nullProjectorMatchesEjml(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 9) int users,
            @ForAll @IntRange(max = 3) int spareAntennas,
            @ForAll @IntRange(min = -30, max = 120) int snrDb) {
        int antennas = users + spareAntennas;
        ZMatrixRMaj h = channels(seed, users, antennas, snrDb);
        ZMatrixRMaj beam = new ZMatrixRMaj(antennas, 1);
        double gain = new NullProjector(antennas).project(h.data, users, 0, ones(users), beam.data, 0);

        ZMatrixRMaj plain = PlainBeams.beam(h, 0, IntStream.range(1, users).toArray(), 0);
        assertSameDirection(beam, plain);
        assertThat(gain).isCloseTo(PlainBeams.gain(h, 0, plain), withinPercentage(1e-7));
    }

    /** One instance serves a cell's streams in turn, each with weights and a noise that may or may not be the last one's. */
    @Property(seed = "4", tries = 150)
    void streamsThatShareAFactorMatchEjml(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 20) int antennas,
            @ForAll @IntRange(min = 4, max = 22) int users,
            @ForAll @IntRange(min = -30, max = 120) int snrDb) {
        RandomStream random = RandomKey.of(seed, 1).stream();
        BeamDirections directions = new BeamDirections(antennas);
        ZMatrixRMaj beam = new ZMatrixRMaj(antennas, 1);
        double[] weights = ones(users);
        for (int cell = 0; cell < 2; cell++) {
            ZMatrixRMaj h = channels(seed + cell, users, antennas, snrDb);
            directions.load(h.data, users, 4);
            for (int user = 0; user < 4; user++) {
                if (random.nextBoolean()) {
                    weights[random.nextInt(users)] = random.nextInt(3) / 4.0;
                }
                int own = user;
                int[] avoided = IntStream.range(0, users)
                        .filter(other -> other != own && weights[other] > 0)
                        .toArray();
                double noise = random.nextInt(avoided.length < antennas ? 0 : 1, 3);
                ZMatrixRMaj weighted = h.copy();
                Arrays.stream(avoided)
                        .forEach(other -> Vectors.scale(
                                Math.sqrt(weights[other]), weighted.data, h.getIndex(other, 0), h.getRowStride()));

                if (noise == 0) {
                    directions.zeroForce(user, weights, beam.data, 0);
                } else {
                    directions.maxSlnr(user, weights, noise, beam.data, 0);
                }

                assertSameDirection(beam, PlainBeams.beam(weighted, user, avoided, noise));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 32})
    void aUserInTheOthersSpanGetsNoNullBeamButAnAccurateRegularisedOne(int antennas) {
        ZMatrixRMaj h = channels(1, 3, antennas, 110);
        System.arraycopy(h.data, 0, h.data, h.getIndex(2, 0), h.getRowStride());
        BeamDirections directions = new BeamDirections(antennas);
        directions.load(h.data, 3, 2);
        ZMatrixRMaj beam = new ZMatrixRMaj(antennas, 1);

        directions.zeroForce(0, ones(3), beam.data, 0);
        assertThat(beam.data).containsOnly(0);
        directions.maxSlnr(1, ones(3), 1, beam.data, 0);
        assertSameDirection(beam, PlainBeams.beam(h, 1, new int[] {0, 2}, 1));
    }

    @Property(seed = "5")
    void slnrsOfAllSubsetsMatchEjml(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 7) int users,
            @ForAll @IntRange(min = 1, max = 6) int antennas,
            @ForAll @IntRange(max = 3) int fewest) {
        ZMatrixRMaj h = channels(seed, users, antennas, 30);
        double[] slnrs = new double[1 << (users - 1)];

        assertThat(new SubsetSlnrs(antennas, 7).compute(h.data, users, fewest, slnrs))
                .isTrue();

        IntStream.range(0, slnrs.length)
                .filter(set -> Integer.bitCount(set) >= fewest)
                .forEach(set -> {
                    int[] avoided = IntStream.range(1, users)
                            .filter(user -> (set >> (user - 1) & 1) == 1)
                            .toArray();
                    ZMatrixRMaj beam = PlainBeams.beam(h, 0, avoided, 1);
                    double leakage = Arrays.stream(avoided)
                            .mapToDouble(user -> PlainBeams.gain(h, user, beam))
                            .sum();
                    assertThat(slnrs[set])
                            .isCloseTo(PlainBeams.gain(h, 0, beam) / (1 + leakage), withinPercentage(1e-7));
                });
    }

    @Property(seed = "3")
    void nestedSchurComplementsMatchEjmlOnEverySubset(
            @ForAll long seed,
            @ForAll @IntRange(max = 5) int user,
            @ForAll @IntRange(min = -30, max = 90) int snrDb,
            @ForAll boolean exact) {
        ZMatrixRMaj h = channels(seed, 6, 4, snrDb);
        SubsetGains kernel = new SubsetGains(4);
        kernel.load(h.data, 6);
        double[] gains = new double[15];
        double noise = exact ? 0 : 1;
        // The five sets of one other user, none of two, and the ten of three.
        assertThat(kernel.compute(user, noise, new int[] {-1, 0, -1, 5}, gains)).isTrue();

        int[] others = IntStream.range(0, 6).filter(other -> other != user).toArray();
        List<int[]> sets = new ArrayList<>(
                Arrays.stream(others).mapToObj(other -> new int[] {other}).toList());
        for (int a = 0; a < 5; a++) {
            for (int b = a + 1; b < 5; b++) {
                for (int c = b + 1; c < 5; c++) {
                    sets.add(new int[] {others[a], others[b], others[c]});
                }
            }
        }
        for (int i = 0; i < sets.size(); i++) {
            assertThat(gains[i])
                    .isCloseTo(
                            PlainBeams.gain(h, user, PlainBeams.beam(h, user, sets.get(i), noise)),
                            withinPercentage(1e-6));
        }
    }

    @Test
    void nestedSchurComplementsOwnUpToCollinearChannels() {
        ZMatrixRMaj h = channels(1, 4, 4, 10);
        System.arraycopy(h.data, 8, h.data, 16, 8);
        SubsetGains kernel = new SubsetGains(4);
        kernel.load(h.data, 4);
        assertThat(kernel.compute(0, 0, new int[] {-1, -1, 0, -1}, new double[3]))
                .isFalse();
    }

    /** Users' strengths are spread over 60 dB below the given SNR. */
    private static ZMatrixRMaj channels(long seed, int users, int antennas, double snrDb) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        ZMatrixRMaj h = new ZMatrixRMaj(users, antennas);
        for (int user = 0; user < users; user++) {
            double amplitude = Math.pow(10, (snrDb - 60 * random.nextDouble()) / 20);
            for (int antenna = 0; antenna < antennas; antenna++) {
                h.set(user, antenna, amplitude * random.nextGaussian(), amplitude * random.nextGaussian());
            }
        }
        return h;
    }

    private static double[] ones(int users) {
        return DoubleStream.generate(() -> 1).limit(users).toArray();
    }

    private static void assertSameDirection(ZMatrixRMaj beam, ZMatrixRMaj unit) {
        CommonOps_ZDRM.scale(1 / NormOps_ZDRM.normF(beam), 0, beam);
        assertThat(beam.data).containsExactly(unit.data, within(1e-6));
    }
}
