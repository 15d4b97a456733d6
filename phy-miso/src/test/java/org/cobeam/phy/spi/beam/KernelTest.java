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
