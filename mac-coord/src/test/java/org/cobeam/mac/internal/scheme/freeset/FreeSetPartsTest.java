package org.cobeam.mac.internal.scheme.freeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cobeam.core.InputException;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.ClusterShape;
import org.cobeam.phy.spi.Cluster;
import org.cobeam.phy.spi.GainTable;
import org.cobeam.phy.spi.RateCurve;
import org.cobeam.phy.spi.beam.PlainBeams;
import org.cobeam.phy.spi.view.CellView;
import org.cobeam.phy.spi.view.Roster;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreeSetPartsTest {
    @Test
    void lloydMaxLevelsMatchTheVectors() throws IOException {
        Path file = Path.of(System.getProperty("cobeam.root"), "validation/vectors", "lloyd_max.csv");
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
            String[] row = line.split(",");
            Codebook book = new Codebook(
                    Integer.parseInt(row[0]), Math.pow(10, Double.parseDouble(row[1]) / 10), Integer.parseInt(row[2]));
            double[] expected = Arrays.stream(row[3].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double[] levels = IntStream.range(0, expected.length)
                    .mapToDouble(level -> Math.log1p(book.snr(level)) / Math.log(2))
                    .toArray();
            assertThat(levels).containsExactly(expected, within(0.01));
        }
    }

    @Property(seed = "1", tries = 50)
    void quantisingPicksTheNearestLevel(
            @ForAll @IntRange(min = 1, max = 64) int shape,
            @ForAll @IntRange(min = -120, max = 240) int snrDb,
            @ForAll @IntRange(min = 1, max = 12) int bits,
            @ForAll long seed) {
        double snr = Math.pow(10, snrDb / 10.0);
        Codebook book = new Codebook(shape, snr, bits);
        double sample = snr * shape * new RandomKey(seed).stream().nextDouble(0.5, 1.5);
        int nearest = IntStream.range(0, 1 << bits)
                .boxed()
                .min(Comparator.comparingDouble(level -> Math.abs(Math.log1p(book.snr(level)) - Math.log1p(sample))))
                .orElseThrow();
        assertThat(book.quantise(sample)).isEqualTo(nearest);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 0.5597735948",
        "1, 2, 0.0489005107",
        "2, 1, 0.1484955068",
        "10, 0.5, 0.0634583",
        "4, 2, 0.0250228"
    })
    void exponentialIntegralsMatchAbramowitzAndStegun(int n, double x, double expected) {
        assertThat(Lemma3.meanInverse(n, x) * Math.exp(-x)).isCloseTo(expected, within(1e-7));
    }

    @Test
    void lemma3HasFiniteLimits() {
        assertThat(Lemma3.meanInverse(6, 1e-12)).isCloseTo(1 / 5.0, within(1e-9));
        assertThat(Lemma3.meanInverse(6, 1e30)).isCloseTo(1e-30, withinPercentage(1e-6));
    }

    @Test
    void theLargeScaleEstimateMatchesASimulation() {
        double[] meanSnrs = {100, 3, 0.5, 20, 1000, 8, 0.1, 60, 30};
        Roster roster = new Roster(Cluster.of(new GainTable(3, 3, meanSnrs)).get(0), 3);
        for (int cell = 0; cell < 3; cell++) {
            roster.add(cell, 1);
            roster.endCell();
        }
        OtherRates others = new OtherRates(FreeSet.Others.LARGE_SCALE);
        others.estimate(new CellView(new CellView.Terms(3, RateCurve.SHANNON, false, true), roster));

        RandomStream random = new RandomKey(1).stream();
        double mean = DoubleStream.generate(() -> {
                    double signal = 100 * (random.nextExponential() + random.nextExponential());
                    return Math.log1p(signal / (1 + 20 * random.nextExponential() + 0.1 * random.nextExponential()))
                            / Math.log(2);
                })
                .limit(400_000)
                .average()
                .orElseThrow();
        // Four standard errors.
        assertThat(others.rateBpsHz(1, 0)).isCloseTo(mean, within(0.01));
    }

    @Test
    void candidateCountsAreThePapers() {
        assertThat(new Candidates(ones(4), 3, List.of(1, 3)).count()).isEqualTo(8);
        assertThat(new Candidates(ones(7), 4, List.of(3, 4)).setsOf(2)).hasSize(35);
        assertThat(new Candidates(IntStream.range(0, 12).map(user -> 3).toArray(), 3, List.of(2, 3)).count())
                .isEqualTo(70);
        assertThat(Candidates.count(new ClusterShape(4, 3, 3), List.of(2, 3))).isEqualTo(BigInteger.valueOf(70));
    }

    @Test
    void tooManyCandidatesAreRefusedByNumber() {
        Candidates.check(new ClusterShape(16, 8, 1), null);
        assertThatThrownBy(() -> Candidates.check(new ClusterShape(17, 8, 1), null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("65535")
                .hasMessageContaining("alphas");
    }

    @Property(seed = "2", tries = 200)
    void memberGainsMatchEjmlOnIllConditionedChannels(
            @ForAll long seed,
            @ForAll @IntRange(max = 100) int commonPartDb,
            @ForAll FreeSet.Nulling nulling,
            @ForAll @IntRange(min = 1, max = 2) int streams) {
        RandomStream random = RandomKey.of(seed, 0).stream();
        ZMatrixRMaj h = new ZMatrixRMaj(6, 4);
        double[] common = DoubleStream.generate(random::nextGaussian).limit(8).toArray();
        Arrays.setAll(h.data, i -> Math.pow(10, commonPartDb / 20.0) * common[i % 8] + random.nextGaussian());
        FreeSet options =
                new FreeSet(null, null, nulling, FreeSet.Protocol.CENTRALISED, FreeSet.Others.LEMMA, FreeSet.Pick.BEST);
        Candidates candidates =
                new Candidates(IntStream.range(0, 6).map(user -> streams).toArray(), 4, null);
        MemberGains kernel = new MemberGains(options, 4);
        kernel.load(h.data, 6);
        double[] gains = kernel.of(candidates, 2);

        for (int i = 0; i < candidates.setsOf(2).length; i++) {
            int[] avoided = Arrays.stream(candidates.members(candidates.setsOf(2)[i]))
                    .filter(user -> user != 2)
                    .toArray();
            double noise = nulling == FreeSet.Nulling.EXACT || avoided.length == 3 ? 0 : streams;
            assertThat(gains[i])
                    .isCloseTo(PlainBeams.gain(h, 2, PlainBeams.beam(h, 2, avoided, noise)), withinPercentage(1e-4));
        }
    }

    private static int[] ones(int users) {
        return IntStream.range(0, users).map(user -> 1).toArray();
    }
}
