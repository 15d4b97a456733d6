package org.cobeam.phy.internal.knowledge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.phy.spi.Carrier;
import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.LargeScale;
import org.cobeam.phy.spi.array.PortGrid;
import org.cobeam.phy.spi.beam.Vectors;
import org.cobeam.phy.spi.channel.ChannelSource;
import org.cobeam.phy.spi.channel.FixedChannels;
import org.cobeam.phy.spi.knowledge.Knowledge;
import org.cobeam.phy.spi.knowledge.KnowledgeSettings;
import org.cobeam.phy.spi.knowledge.TypeOneCodebook;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodebookTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, 4",
        "2, 1, 32",
        "2, 2, 256",
        "4, 1, 64",
        "3, 2, 384",
        "6, 1, 96",
        "4, 2, 512",
        "8, 1, 128",
        "4, 3, 768",
        "6, 2, 768",
        "12, 1, 192",
        "4, 4, 1024",
        "8, 2, 1024",
        "16, 1, 256"
    })
    void hasTheStandardsNumberOfDistinctUnitPrecoders(int n1, int n2, int size) {
        List<double[]> precoders = precoders(new PortGrid(n1, n2, 2));
        assertThat(precoders.stream()
                        .map(w -> Arrays.stream(w)
                                .mapToObj(x -> Math.round(1e6 * x))
                                .toList())
                        .distinct()
                        .count())
                .isEqualTo(size);
        assertThat(precoders)
                .hasSize(size)
                .allMatch(w -> Math.abs(Arrays.stream(w).map(x -> x * x).sum() - 1) < 1e-12);
    }

    @Test
    void aPrecoderIsTheStandards() {
        // (N1, N2) = (2, 2), l = 2, m = 4 and n = 1: v = [1, j] ⊗ [1, −1], and the second half is j·v.
        double[] w = new double[16];
        new TypeOneCodebook(new PortGrid(2, 2, 2)).precoder(2 * 8 + 4, 1, w, 0);
        assertThat(Arrays.stream(w).map(x -> x * Math.sqrt(8)).toArray())
                .containsExactly(new double[] {1, 0, -1, 0, 0, 1, 0, -1, 0, 1, 0, -1, -1, 0, 1, 0}, within(1e-12));
    }

    @Property(seed = "1", tries = 30)
    void theReportIsTheBestPrecoderWithItsGain(@ForAll long seed) {
        PortGrid grid = new PortGrid(3, 2, 2);
        double[] h = new RandomKey(seed).stream().doubles(24, -9, 9).toArray();
        double best =
                precoders(grid).stream().mapToDouble(w -> gain(h, w)).max().orElseThrow();
        double[] report = report(grid, h);
        double reported = Vectors.power(report, 0, 24);
        assertThat(gain(h, report) / reported).isCloseTo(best, withinPercentage(1e-9));
        assertThat(10 * Math.log10(reported / best)).isBetween(-1.0, 1.0);
    }

    @Test
    void twoPortsGetTheMeanGainOfTheClosedForm() {
        // |hᴴw|² = (|a|² + |b|²) / 2 + |a||b|·cos θ with θ uniform within ±45°, whose mean is 1 + (π / 4)·(√8 / π).
        RandomStream random = new RandomKey(1).stream();
        double sum = 0;
        for (int i = 0; i < 10_000; i++) {
            double[] h = DoubleStream.generate(() -> random.nextGaussian() / Math.sqrt(2))
                    .limit(4)
                    .toArray();
            double[] report = report(new PortGrid(1, 1, 2), h);
            sum += gain(h, report) / Vectors.power(report, 0, 4);
        }
        assertThat(sum / 10_000).isCloseTo(1 + Math.sqrt(0.5), withinPercentage(2.5));
    }

    @Test
    void subbandsShareTheBeamAndHaveTheirOwnCoPhase() {
        KnowledgeRig rig = new KnowledgeRig(
                KnowledgeRig.fresh(KnowledgeSettings.Method.CODEBOOK, null, KnowledgeRig.UPLINK),
                new Carrier(3.5e9, 10e6, 3, 15e3, 1),
                3);
        LargeScale links = GainTable.uniform(1, 20, 1);
        ChannelSource truth = rig.truth(links, 1);
        Knowledge known = rig.open(truth, links, 1);
        truth.advanceTo(0);
        known.advanceTo(0);
        List<double[]> precoders = precoders(new PortGrid(2, 1, 2));
        for (int user = 0; user < links.users(); user++) {
            double[] sums = new double[8];
            double got = 0;
            for (int subband = 0; subband < 3; subband++) {
                double[] h = new double[8];
                double[] report = new double[8];
                truth.read(0, user, subband, h, 0);
                known.read(0, user, subband, report, 0);
                got += gain(h, report) / Vectors.power(report, 0, 8);
                for (int beam = 0; beam < 8; beam++) {
                    sums[beam] += precoders.subList(4 * beam, 4 * beam + 4).stream()
                            .mapToDouble(w -> gain(h, w))
                            .max()
                            .orElseThrow();
                }
            }
            assertThat(got).isCloseTo(Arrays.stream(sums).max().orElseThrow(), withinPercentage(1e-9));
        }
    }

    private static double[] report(PortGrid grid, double[] h) {
        ChannelLayout layout = new ChannelLayout(grid.ports());
        double[] report = new double[h.length];
        new CodebookProbe(new WholeBand(new FixedChannels(h, 1, layout), layout, 1), new TypeOneCodebook(grid))
                .estimate(0, 0, 0, report, 0);
        return report;
    }

    private static List<double[]> precoders(PortGrid grid) {
        TypeOneCodebook codebook = new TypeOneCodebook(grid);
        List<double[]> precoders = new ArrayList<>();
        for (int index = 0; index < codebook.beams() * TypeOneCodebook.CO_PHASES; index++) {
            precoders.add(new double[2 * grid.ports()]);
            codebook.precoder(index / 4, index % 4, precoders.get(index), 0);
        }
        return precoders;
    }

    /** Returns |hᴴw|², by EJML. */
    private static double gain(double[] h, double[] w) {
        ZMatrixRMaj product = new ZMatrixRMaj(1, 1);
        CommonOps_ZDRM.multTransA(
                new ZMatrixRMaj(h.length / 2, 1, true, h), new ZMatrixRMaj(w.length / 2, 1, true, w), product);
        return Math.pow(NormOps_ZDRM.normF(product), 2);
    }
}
