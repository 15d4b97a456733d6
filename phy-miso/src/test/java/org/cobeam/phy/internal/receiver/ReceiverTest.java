package org.cobeam.phy.internal.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.phy.spi.receiver.CombinedChannels;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverSettings;
import org.cobeam.phy.spi.standard.StandardPhy;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceiverTest {
    private static final ReceiverSettings MRC = new ReceiverSettings(ReceiverSettings.Filter.MRC, 16);
    private static final ReceiverSettings IDEAL_IRC = new ReceiverSettings(ReceiverSettings.Filter.IRC, 2_000_000_000);

    @ParameterizedTest
    @CsvSource({"1, 29.119", "4, 35.139", "32, 44.170"})
    void transmitterNoiseCapsTheSinrAtAntennasOverEvmSquared(int antennas, double ceilingDb) {
        ZMatrixRMaj h = new ZMatrixRMaj(antennas, 1);
        IntStream.range(0, antennas).forEach(n -> h.set(n, 0, 1e6 * Math.cos(n), 1e6 * Math.sin(n)));
        Receiver receiver = open(new ChannelLayout(antennas), MRC, 0.035);
        receiver.reset(1, 0);
        receiver.add(h.data, Scene.beams(List.of(h)), 0, false);
        assertThat(10 * Math.log10(receiver.sinr(0))).isCloseTo(ceilingDb, within(0.001));
    }

    @Test
    void noBeamNullsTransmitterNoise() {
        // The second user's channel is orthogonal to the beam, and it hears 0.1² × (100² / 2 + 100² / 2).
        Receiver receiver = new StandardReceivers(new ChannelLayout(2), MRC, 0.1).open(2);
        receiver.reset(2, 0);
        receiver.add(
                new double[] {1, 0, 1, 0, 100, 0, -100, 0},
                Scene.beams(List.of(new ZMatrixRMaj(2, 1, true, 1, 0, 1, 0))),
                0,
                false);
        assertThat(receiver.interferenceAndNoise(1)).isCloseTo(101, within(1e-9));
    }

    @Property(seed = "1")
    void sinrsAreThoseOfEjml(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 4) int rows,
            @ForAll @IntRange(min = 1, max = 8) int antennas,
            @ForAll boolean noisy) {
        ChannelLayout layout = new ChannelLayout(antennas, rows);
        Scene scene = new Scene(layout, seed);
        double evm = noisy ? 0.2 : 0;
        assertThat(scene.radiate(open(layout, MRC, evm), 1).sinr(0))
                .isCloseTo(scene.sinr(scene.signal(), evm), withinPercentage(1e-8));
        Receiver irc = scene.radiate(open(layout, IDEAL_IRC, evm), 1);
        assertThat(irc.sinr(0)).isCloseTo(scene.ircSinr(evm), withinPercentage(1e-5));
        assertThat(irc.sinr(0) * irc.interferenceAndNoise(0))
                .isCloseTo(Math.pow(NormOps_ZDRM.normF(scene.signal()), 2), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "2, 16", "4, 4", "4, 16"})
    void theLossOfIrcIsThatOfACovarianceFromSamples(int rows, int samples) {
        int trials = 3000;
        ChannelLayout layout = new ChannelLayout(4, rows);
        Scene scene = new Scene(layout, 1);
        ZMatrixRMaj root = new ZMatrixRMaj(rows, rows);
        CholeskyDecomposition_F64<ZMatrixRMaj> cholesky = DecompositionFactory_ZDRM.chol(rows, true);
        assertThat(cholesky.decompose(scene.covariance(0))).isTrue();
        cholesky.getT(root);
        Receiver receiver = open(layout, new ReceiverSettings(ReceiverSettings.Filter.IRC, samples), 0);
        RandomStream random = new RandomKey(2).stream();
        ZMatrixRMaj heard = new ZMatrixRMaj(rows, samples);
        ZMatrixRMaj wishart = new ZMatrixRMaj(rows, rows);
        double[] explicit = new double[trials];
        double[] drawn = new double[trials];
        for (int trial = 0; trial < trials; trial++) {
            CommonOps_ZDRM.mult(root, Scene.normal(rows, samples, random), heard);
            CommonOps_ZDRM.multTransB(heard, heard, wishart);
            explicit[trial] = scene.sinr(scene.whitened(wishart), 0);
            drawn[trial] = scene.radiate(receiver, random.nextLong()).sinr(0);
        }
        Arrays.sort(explicit);
        // The two empirical laws differ with a standard error of at most 0.013.
        for (double share : new double[] {0.05, 0.25, 0.5, 0.75, 0.95}) {
            double limit = explicit[(int) (share * trials)];
            assertThat(Arrays.stream(drawn).filter(sinr -> sinr < limit).count() / (double) trials)
                    .isCloseTo(share, within(0.04));
        }
    }

    @Property(seed = "1")
    void theCombinerGetsTheLargestSingularValue(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 4) int rows,
            @ForAll @IntRange(min = 1, max = 8) int antennas) {
        ChannelLayout layout = new ChannelLayout(antennas, rows);
        ZMatrixRMaj link = Scene.normal(rows, antennas, new RandomKey(seed).stream());
        // A complex matrix has the singular values of [re, −im; im, re].
        DMatrixRMaj real = new DMatrixRMaj(2 * rows, 2 * antennas);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < antennas; j++) {
                real.set(i, j, link.getReal(i, j));
                real.set(i, antennas + j, -link.getImag(i, j));
                real.set(rows + i, j, link.getImag(i, j));
                real.set(rows + i, antennas + j, link.getReal(i, j));
            }
        }
        double largest =
                Arrays.stream(SingularOps_DDRM.singularValues(real)).max().orElseThrow();
        ZMatrixRMaj combined = new ZMatrixRMaj(antennas, 1);
        CombinedChannels.of(new FixedChannels(link.data, 1, layout), GainTable.uniform(1, 1, 1), layout, 1)
                .read(0, 0, 0, combined.data, 0);
        assertThat(20 * Math.log10(NormOps_ZDRM.normF(combined) / largest)).isBetween(-0.02, 1e-9);

        // A beam along that vector gives the receiver the same SNR, which ties the conjugates of the two together.
        Receiver receiver = open(layout, MRC, 0);
        receiver.reset(1, 0);
        receiver.add(link.data, Scene.beams(List.of(combined)), 0, false);
        assertThat(10 * Math.log10(receiver.sinr(0) / (largest * largest))).isBetween(-0.02, 1e-9);
    }

    @Property(seed = "1", tries = 20)
    void aListenerMeasuresWhatAMatchedBeamWouldMeet(@ForAll long seed) {
        ChannelLayout layout = new ChannelLayout(4, 2);
        RandomStream random = new RandomKey(seed).stream();
        double[] own = Scene.normal(2, 4, random).data;
        ZMatrixRMaj combined = new ZMatrixRMaj(4, 1);
        CombinedChannels.of(new FixedChannels(own, 1, layout), GainTable.uniform(1, 1, 1), layout, 1)
                .read(0, 0, 0, combined.data, 0);
        Receiver receiver = open(layout, IDEAL_IRC, 0);
        receiver.reset(1, 0);
        receiver.add(random.doubles(16, -9, 9).toArray(), Scene.beams(List.of(Scene.normal(4, 1, random))), 1, false);
        double overheard = receiver.overheard(0, own);
        receiver.add(own, Scene.beams(List.of(combined)), 0, false);
        assertThat(overheard).isCloseTo(receiver.interferenceAndNoise(0), withinPercentage(0.1));
    }

    @Test
    void forAPredictorTheCombinerKeepsItsPhaseWhenItsFirstAntennaFades() {
        ChannelLayout layout = new ChannelLayout(1, 2);
        double[] link = {0.01, 0, 0, 1};
        ChannelSource combined =
                CombinedChannels.smooth(new FixedChannels(link, 1, layout), GainTable.uniform(1, 1, 1), layout, 1);
        double[] first = new double[2];
        double[] second = new double[2];
        combined.read(0, 0, 0, first, 0);
        link[0] = 0;
        link[1] = 0.01;
        combined.advanceTo(1);
        combined.read(0, 0, 0, second, 0);
        assertThat(first).containsExactly(new double[] {1, 0}, within(0.001));
        assertThat(second).containsExactly(first, within(0.001));
    }

    @Test
    void withOneAntennaNothingChanges() {
        ChannelLayout layout = new ChannelLayout(4);
        Scene scene = new Scene(layout, 1);
        double plain = scene.radiate(StandardPhy.receivers(4).open(1), 1).sinr(0);
        assertThat(scene.radiate(open(layout, new ReceiverSettings(ReceiverSettings.Filter.IRC, 2), 0), 1)
                        .sinr(0))
                .isEqualTo(plain);
        ChannelSource truth = new FixedChannels(scene.servingLink(), 1, layout);
        assertThat(CombinedChannels.of(truth, GainTable.uniform(1, 1, 1), layout, 1))
                .isSameAs(truth);
    }

    private static Receiver open(ChannelLayout layout, ReceiverSettings settings, double evm) {
        return new StandardReceivers(layout, settings, evm).open(1);
    }
}
